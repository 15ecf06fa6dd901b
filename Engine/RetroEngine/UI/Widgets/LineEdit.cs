using System.Text;

namespace RetroEngine;

/// <summary>One line of text that the player types while it has the focus.</summary>
[Component, Requires<Control>]
[Emits("text_changed", "The player has changed the text; with the text.")]
[Emits("text_submitted", "The player has pressed Enter; with the text.")]
public struct LineEdit() : IInputWidget
{
    private const int Narrowest = 80;
    private const int BlinkTicks = 30;

    /// <summary>What has been typed.</summary>
    public string Text = "";

    /// <summary>What it shows while it is empty, or its translation key.</summary>
    public string Placeholder = "";

    /// <summary>The most characters that can be typed.</summary>
    [Limits(1, 4096)]
    public int MaxLength = 256;

    /// <summary>The setting that it shows and changes.</summary>
    public string Setting = "";

    // Counted from the end, so that a text set by code has the caret after it.
    private int _afterCaret;
    private int _afterAnchor;
    private long _lastUsed;

    private readonly ReadOnlySpan<char> BeforeCaret => Text.AsSpan()[..^Math.Min(_afterCaret, Text?.Length ?? 0)];

    /// <summary>What lies between the caret and the place where selecting began.</summary>
    private readonly (int Start, int End) Selection => (
        Math.Max((Text?.Length ?? 0) - Math.Max(_afterCaret, _afterAnchor), 0),
        Math.Max((Text?.Length ?? 0) - Math.Min(_afterCaret, _afterAnchor), 0));

    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        box.AcceptInput();
        float room = box.Control.Size.X > 0 ? 0 : Narrowest * Row.Unit(box);
        return box.BaseStyle(StyleKind.LineEdit).Measure("") + new Vector2(room, 0);
    }

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = box.CurrentStyle(StyleKind.LineEdit);
        style.PaintFrame(painter, box.Content);
        painter.CutTo(style.Inside(box.Content).Grow(1));
        var area = TextArea(box);
        bool isEmpty = string.IsNullOrEmpty(Text);
        var color = isEmpty
            ? box.Theme.Find(StyleKind.LineEdit, box.Control.Style, StyleState.Disabled).Color
            : style.Color;
        if (box.HasFocus && Selection is var (start, end) && start < end)
        {
            float left = style.Face.Width(Text.AsSpan(0, start));
            float right = style.Face.Width(Text.AsSpan(0, end));
            var strip = Row.Strip(area, style.Face.LineHeight) with { X = area.X + left, Width = right - left };
            painter.Fill(strip, box.BaseStyle(StyleKind.Selection).Background);
        }

        style.PaintText(painter, isEmpty ? box.UI.Text.Resolve(Placeholder) : Text, area, TextAlign.Left, color);
        if (box.HasFocus && (box.Node.App.Time.Ticks - _lastUsed) / BlinkTicks % 2 == 0)
        {
            var caret = Row.Strip(area, style.Face.LineHeight - 2);
            painter.Fill(caret with { X = area.X + style.Face.Width(BeforeCaret) - 1, Width = 1 }, style.Accent);
        }
    }

    bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        Text = new BoundSetting(box, Setting).Read(Text ?? "");
        _lastUsed = happening.Kind == UIEventKind.Refresh && box.HasFocus ? _lastUsed : box.Node.App.Time.Ticks;
        switch (happening.Kind)
        {
            case UIEventKind.Text when Rune.TryCreate(happening.Code, out var character) && !Rune.IsControl(character):
                if (Selection.Start < Selection.End || Text.EnumerateRunes().Count() < MaxLength)
                {
                    Replace(box, Selection, character.ToString());
                }

                return true;
            case UIEventKind.Key:
                Edit(box, (Key)happening.Code);
                return true;
            case UIEventKind.Accept:
                Edit(box, Key.Enter);
                return true;
            case UIEventKind.Press or UIEventKind.Drag:
                PutCaret(box, happening.Vector.X - TextArea(box).X);
                _afterAnchor = happening.Kind == UIEventKind.Drag || IsShifted(box) ? _afterAnchor : _afterCaret;
                return true;
            default:
                return false;
        }
    }

    // The text slides left as far as it must for the caret to show.
    private readonly Rect TextArea(Box box)
    {
        var style = box.BaseStyle(StyleKind.LineEdit);
        var inside = style.Inside(box.Content);
        float hidden = box.HasFocus ? Math.Max(style.Face.Width(BeforeCaret) - inside.Width, 0) : 0;
        return inside with { X = inside.X - hidden };
    }

    private void PutCaret(Box box, float x)
    {
        var face = box.BaseStyle(StyleKind.LineEdit).Face;
        var (previous, pen) = (0, 0);
        _afterCaret = Text.Length;
        foreach (var character in Text.EnumerateRunes())
        {
            int start = face.Step(character, ref previous, ref pen).X;
            _afterCaret -= x > (start + pen) / 2f ? character.Utf16SequenceLength : 0;
        }
    }

    private static bool IsShifted(Box box) =>
        box.Node.App.Input.IsKeyPressed(Key.LeftShift) || box.Node.App.Input.IsKeyPressed(Key.RightShift);

    private void Edit(Box box, Key key)
    {
        var (caret, (start, end), input) = (BeforeCaret.Length, Selection, box.Node.App.Input);
        Rune.DecodeLastFromUtf16(BeforeCaret, out _, out int before);
        Rune.DecodeFromUtf16(Text.AsSpan(caret), out _, out int after);
        bool collapses = start < end && !IsShifted(box);
        switch (key)
        {
            case Key.Left or Key.Right or Key.Home or Key.End:
                _afterCaret = Text.Length - key switch
                {
                    Key.Left => collapses ? start : caret - before,
                    Key.Right => collapses ? end : caret + after,
                    Key.Home => 0,
                    _ => Text.Length,
                };
                _afterAnchor = IsShifted(box) ? _afterAnchor : _afterCaret;
                break;
            case Key.Backspace:
                Replace(box, start < end ? Selection : (caret - before, caret), "");
                break;
            case Key.Delete:
                Replace(box, start < end ? Selection : (caret, caret + after), "");
                break;
            case Key.Enter or Key.KeypadEnter:
                box.Confirm("text_submitted", Text);
                break;
            default:
                Command(box, input.ShortcutOf(key));
                break;
        }
    }

    // Pasting needs nothing here: the window types the clipboard, so that replays hold it.
    private void Command(Box box, string? letter)
    {
        if (letter == "A")
        {
            (_afterAnchor, _afterCaret) = (Text.Length, 0);
        }
        else if (letter is "C" or "X" && Selection is var (start, end) && start < end)
        {
            box.Node.App.Input.Copied = Text[start..end];
            if (letter == "X")
            {
                Replace(box, Selection, "");
            }
        }
    }

    private void Replace(Box box, (int Start, int End) part, string replacement)
    {
        string text = string.Concat(Text.AsSpan(0, part.Start), replacement, Text.AsSpan(part.End));
        _afterAnchor = _afterCaret = Text.Length - part.End;
        if (text != Text)
        {
            Text = text;
            new BoundSetting(box, Setting).Write(text);
            box.Emit("text_changed", text);
        }
    }
}
