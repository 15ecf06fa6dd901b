namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;
using EngineColor = RetroEngine.Color;

/// <summary>A colour: a swatch that opens a picker, and its digits. One visit to the picker is one edit.</summary>
internal sealed class ColorField : Decorator
{
    private readonly Slot _slot;
    private readonly Border _swatch = new()
    {
        Width = 40,
        Height = 22,
        CornerRadius = new(3),
        BorderBrush = Palette.Line,
        BorderThickness = new(1),
    };
    private readonly TextField _digits;

    public ColorField(Slot slot)
    {
        _slot = slot;
        _digits = new TextField(Type).Named($"{slot.Name} hex");
        var button = new Button
        {
            Content = _swatch,
            Classes = { Ui.ToolClass },
            Padding = default,
            VerticalAlignment = VerticalAlignment.Center,
        }.Named($"Pick {slot.Name}");
        button.Click += (_, _) => Pick(button);
        Child = Ui.Across("Auto,*", button, _digits);
    }

    private EngineColor Value => FieldShape.ColorOf(_slot.Get()) ?? EngineColor.Black;

    public void Refresh()
    {
        _swatch.Background = new SolidColorBrush(ToAvalonia(Value));
        _digits.Show(Value.ToString());
    }

    private static Color ToAvalonia(EngineColor color) => Color.FromArgb(
        EngineColor.ToByte(color.A),
        EngineColor.ToByte(color.R),
        EngineColor.ToByte(color.G),
        EngineColor.ToByte(color.B));

    private static DataValue Spell(Color color) => EngineColor.FromBytes(color.R, color.G, color.B, color.A).ToString();

    private void Type(string text)
    {
        if (EngineColor.TryParse("#" + text.Trim().TrimStart('#'), out var color))
        {
            _slot.Change(_ => color.ToString());
        }

        Refresh();
    }

    private void Pick(Control at)
    {
        // Clear black means "none" in several fields, and a colour picked from there must not stay invisible.
        var first = Value == default ? Colors.White : ToAvalonia(Value);
        var view = new ColorView
        {
            Color = first,
            HexInputAlphaPosition = AlphaComponentPosition.Trailing,
            IsAccentColorsVisible = false,
        };
        var flyout = new Flyout { Content = view, Placement = PlacementMode.Left };
        view.ColorChanged += (_, _) =>
        {
            _swatch.Background = new SolidColorBrush(view.Color);
            _slot.Change(_ => Spell(view.Color), isPreview: true);
        };
        flyout.Closed += (_, _) => _slot.Change(old => view.Color == first ? old! : Spell(view.Color));
        flyout.ShowAt(at);
    }
}
