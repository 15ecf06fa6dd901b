namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;

/// <summary>
/// A colour: a swatch that opens a picker, and its hexadecimal digits. One visit to the picker is one edit.
/// </summary>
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
            Classes = { "tool" },
            Padding = default,
            VerticalAlignment = VerticalAlignment.Center,
        }.Named($"Pick {slot.Name}");
        button.Click += (_, _) => Pick(button);
        Child = Ui.Across("Auto,*", button, _digits);
    }

    public static RetroEngine.Color? Read(DataValue? value) =>
        value switch
        {
            DataText text when RetroEngine.Color.TryParse(text.Value, out var color) => color,
            DataList { Count: 3 or 4 } list
                when list.All(part => part is DataNumber)
                    && list.Select(part => (float)((DataNumber)part).Value).Append(1).ToList() is var parts =>
                new RetroEngine.Color(parts[0], parts[1], parts[2], parts[3]),
            _ => null,
        };

    public void Refresh()
    {
        var color = Read(_slot.Get()) ?? RetroEngine.Color.Black;
        _swatch.Background = new SolidColorBrush(ToAvalonia(color));
        _digits.Show(color.ToString());
    }

    private static Color ToAvalonia(RetroEngine.Color color) =>
        new(
            RetroEngine.Color.ToByte(color.A),
            RetroEngine.Color.ToByte(color.R),
            RetroEngine.Color.ToByte(color.G),
            RetroEngine.Color.ToByte(color.B));

    private static DataValue Spell(Color color) =>
        RetroEngine.Color.FromBytes(color.R, color.G, color.B, color.A).ToString();

    private void Type(string text)
    {
        if (RetroEngine.Color.TryParse("#" + text.Trim().TrimStart('#'), out var color))
        {
            _slot.Change(_ => color.ToString());
        }

        Refresh();
    }

    private void Pick(Control at)
    {
        var first = ToAvalonia(Read(_slot.Get()) ?? RetroEngine.Color.Black);

        // Clear black means "none" in several fields, and a colour picked from there must not stay invisible.
        first = first == default ? Colors.White : first;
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
