using System.Text;

namespace RetroEngine;

/// <summary>One line of text that the player types while it has the focus.</summary>
[Component, Requires<Control>]
[Emits("text_changed", "The player has changed the text; with the text.")]
[Emits("text_submitted", "The player has pressed Enter; with the text.")]
public struct LineEdit() : IInputWidget
{
    private const int MinWidth = 80;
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

    private Caret _caret;

    // The caret blinks from here, so that it always shows just after it has moved.
    private long _lastUsed;

    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        box.AcceptInput();
        float room = box.Control.Size.X > 0 ? 0 : MinWidth * Row.Unit(box);
        return box.BaseStyle(StyleKind.LineEdit).Measure("") + new Vector2(room, 0);
    }

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = box.CurrentStyle(StyleKind.LineEdit);
        style.PaintFrame(painter, box.Content);
        painter.CutTo(style.Inside(box.Content).Grow(1));
        var area = TextArea(box);
        var (start, end) = _caret.Selection(Text);
        if (box.HasFocus && start < end)
        {
            float left = WidthUpTo(start, style);
            var strip = Row.Strip(area, style.Face.LineHeight);
            var color = box.BaseStyle(StyleKind.Selection).Background;
            painter.Fill(strip with { X = area.X + left, Width = WidthUpTo(end, style) - left }, color);
        }

        if (string.IsNullOrEmpty(Text))
        {
            var muted = box.Theme.Find(StyleKind.LineEdit, box.Control.Style, StyleState.Disabled).Color;
            style.PaintText(painter, box.UI.Text.Resolve(Placeholder), area, TextAlign.Left, muted);
        }
        else
        {
            style.PaintText(painter, Text, area, TextAlign.Left);
        }

        if (box.HasFocus && (box.Node.App.Time.Ticks - _lastUsed) / BlinkTicks % 2 == 0)
        {
            float x = area.X + WidthUpTo(_caret.PlaceIn(Text), style) - 1;
            painter.Fill(Row.Strip(area, style.Face.LineHeight - 2) with { X = x, Width = 1 }, style.Accent);
        }
    }

    bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        var app = box.Node.App;
        Text = new BoundSetting(box, Setting).Read(Text ?? "");
        if (happening.Kind != UIEventKind.Refresh || !box.HasFocus)
        {
            _lastUsed = app.Time.Ticks;
        }

        switch (happening.Kind)
        {
            case UIEventKind.Text when !Rune.IsControl(happening.Character):
                Type(box, happening.Character);
                return true;
            case UIEventKind.Key:
                Edit(box, happening.Key);
                return true;
            case UIEventKind.Accept:
                Edit(box, Key.Enter);
                return true;
            case UIEventKind.Press or UIEventKind.Drag:
                bool selects = happening.Kind == UIEventKind.Drag || app.Input.IsShiftPressed;
                _caret.MoveTo(Text, PlaceAt(box, happening.Vector.X), selects);
                return true;
            default:
                return false;
        }
    }

    private readonly float WidthUpTo(int place, Style style) => style.Face.Width(Text.AsSpan(0, place));

    // The text slides left as far as it must for the caret to show.
    private readonly Rect TextArea(Box box)
    {
        var style = box.BaseStyle(StyleKind.LineEdit);
        var inside = style.Inside(box.Content);
        float hidden = box.HasFocus ? Math.Max(WidthUpTo(_caret.PlaceIn(Text), style) - inside.Width, 0) : 0;
        return inside with { X = inside.X - hidden };
    }

    /// <summary>The place between two characters that is nearest to a column of the screen.</summary>
    private readonly int PlaceAt(Box box, float screenX)
    {
        var face = box.BaseStyle(StyleKind.LineEdit).Face;
        float x = screenX - TextArea(box).X;
        var cursor = new TextCursor(face);
        int place = 0;
        foreach (var character in Text.EnumerateRunes())
        {
            int left = cursor.Step(character).X;
            if (x <= (left + cursor.X) / 2f)
            {
                break;
            }

            place += character.Utf16SequenceLength;
        }

        return place;
    }

    private void Type(Box box, Rune character)
    {
        var selection = _caret.Selection(Text);
        if (selection.Start < selection.End || Text.EnumerateRunes().Count() < MaxLength)
        {
            Replace(box, selection, character.ToString());
        }
    }

    private void Edit(Box box, Key key)
    {
        var input = box.Node.App.Input;
        switch (key)
        {
            case Key.Left:
                _caret.MoveLeft(Text, input.IsShiftPressed);
                break;
            case Key.Right:
                _caret.MoveRight(Text, input.IsShiftPressed);
                break;
            case Key.Home or Key.End:
                _caret.MoveTo(Text, key == Key.Home ? 0 : Text.Length, input.IsShiftPressed);
                break;
            case Key.Backspace:
                Replace(box, _caret.SelectionOrBefore(Text), "");
                break;
            case Key.Delete:
                Replace(box, _caret.SelectionOrAfter(Text), "");
                break;
            case Key.Enter or Key.KeypadEnter:
                box.Confirm("text_submitted", Text);
                break;
            default:
                RunShortcut(box, input.ShortcutOf(key));
                break;
        }
    }

    // Pasting needs nothing here: the window types the clipboard, so that replays hold it.
    private void RunShortcut(Box box, string? letter)
    {
        var (start, end) = _caret.Selection(Text);
        if (letter == "A")
        {
            _caret.SelectAll(Text);
        }
        else if (letter is "C" or "X" && start < end)
        {
            box.Node.App.Input.Copied = Text[start..end];
            if (letter == "X")
            {
                Replace(box, (start, end), "");
            }
        }
    }

    private void Replace(Box box, (int Start, int End) part, string replacement)
    {
        string text = string.Concat(Text.AsSpan(0, part.Start), replacement, Text.AsSpan(part.End));
        _caret.MoveTo(text, part.Start + replacement.Length, selects: false);
        if (text != Text)
        {
            Text = text;
            new BoundSetting(box, Setting).Write(text);
            box.Emit("text_changed", text);
        }
    }
}
