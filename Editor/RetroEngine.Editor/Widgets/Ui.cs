namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Layout;
using Avalonia.Media;

/// <summary>Makes the small controls that every panel is built from.</summary>
internal static class Ui
{
    public static TextBlock Text(string text, IBrush? brush = null) =>
        new()
        {
            Text = text,
            Foreground = brush ?? Palette.Text,
            VerticalAlignment = VerticalAlignment.Center,
            TextTrimming = TextTrimming.CharacterEllipsis,
        };

    public static TextBlock Paragraph(string text, IBrush? brush = null) =>
        new()
        {
            Text = text,
            Foreground = brush ?? Palette.Muted,
            TextWrapping = TextWrapping.Wrap,
        };

    public static TextBlock Heading(string text, double size = 13) =>
        Text(text).With(block => (block.FontWeight, block.FontSize) = (FontWeight.SemiBold, size));

    /// <summary>What an empty panel says.</summary>
    public static TextBlock Hint(string text) =>
        Paragraph(text)
            .With(block =>
                (block.TextAlignment, block.VerticalAlignment, block.Margin) = (
                    TextAlignment.Center,
                    VerticalAlignment.Center,
                    new Thickness(20)));

    public static Button Button(string text, Action click, IconKind? icon = null) =>
        new Button
        {
            Content = icon is { } kind
                ? Row(
                    6,
                    new IconView(kind),
                    new TextBlock { Text = text, VerticalAlignment = VerticalAlignment.Center })
                : text,
        }
            .Named(text)
            .With(button => button.Click += (_, _) => click());

    public static Button Tool(IconKind icon, string tip, Action click, IBrush? brush = null) =>
        new Button
        {
            Content = new IconView(icon, brush),
            Classes = { "tool" },
            Focusable = false,
        }
            .Tip(tip)
            .With(button => button.Click += (_, _) => click());

    /// <summary>
    /// A tool button that shows a state. The click changes the state, and whoever owns that sets IsChecked.
    /// </summary>
    public static ToggleButton Toggle(object content, string tip, Action click) =>
        new ToggleButton
        {
            Content = content is IconKind icon ? new IconView(icon) : content,
            Classes = { "tool" },
            Focusable = false,
        }
            .Tip(tip)
            .With(button => button.Click += (_, _) => click());

    /// <summary>A tool button that opens a menu, which is made when it is clicked.</summary>
    public static Button MenuTool(IconKind icon, string tip, Func<IEnumerable<Control>> items) =>
        new Button
        {
            Content = new IconView(icon),
            Classes = { "tool" },
            Focusable = false,
        }
            .Tip(tip)
            .With(button => button.Click += (_, _) => ShowMenu(button, items(), atPointer: false));

    public static MenuItem Item(string text, Action click, IconKind? icon = null) =>
        new MenuItem
        {
            Header = text.Replace("_", "__", StringComparison.Ordinal),
            Icon = icon is { } kind ? new IconView(kind) : null,
        }
            .Named(text)
            .With(item => item.Click += (_, _) => click());

    public static void ShowMenu(Control at, IEnumerable<Control> items, bool atPointer = true) =>
        new MenuFlyout { ItemsSource = items.ToList(), Placement = PlacementMode.BottomEdgeAlignedLeft }.ShowAt(
            at,
            atPointer);

    public static TextBox Search(string placeholder, Action changed) =>
        new TextBox
        {
            PlaceholderText = placeholder,
            InnerLeftContent = new IconView(IconKind.Magnify, Palette.Muted, 14) { Margin = new(6, 0, 0, 0) },
        }
            .Named(placeholder)
            .With(box => box.TextChanged += (_, _) => changed());

    public static Border Divider() =>
        new()
        {
            Width = 1,
            Margin = new(4, 4),
            Background = Palette.Line,
        };

    public static StackPanel Row(double spacing, params IEnumerable<Control> children) =>
        Column(spacing, children).With(panel => panel.Orientation = Orientation.Horizontal);

    public static StackPanel Column(double spacing, params IEnumerable<Control> children) =>
        new StackPanel { Spacing = spacing }.With(panel => panel.Children.AddRange(children));

    /// <summary>Children side by side, with widths such as "Auto,*,Auto".</summary>
    public static Grid Across(string widths, params Control[] children)
    {
        var grid = new Grid { ColumnDefinitions = new(widths), ColumnSpacing = 4 };
        grid.Children.AddRange(children.Select((child, index) => child.With(_ => Grid.SetColumn(child, index))));
        return grid;
    }

    /// <summary>Children one above the other, with heights such as "Auto,*".</summary>
    public static Grid Down(string heights, params Control[] children)
    {
        var grid = new Grid { RowDefinitions = new(heights) };
        grid.Children.AddRange(children.Select((child, index) => child.With(_ => Grid.SetRow(child, index))));
        return grid;
    }

    public static Border Bar(Control content) =>
        new()
        {
            Child = content,
            Padding = new(4),
            Background = Palette.Panel,
        };

    public static T Tip<T>(this T control, string tip)
        where T : Control
    {
        ToolTip.SetTip(control, tip.Length > 0 ? tip : null);
        return AutomationProperties.GetName(control) is null ? control.Named(tip.Split(" (")[0]) : control;
    }

    /// <summary>Gives a control the name by which screen readers and tests know it.</summary>
    public static T Named<T>(this T control, string name)
        where T : Control => control.With(_ => AutomationProperties.SetName(control, name));

    public static T With<T>(this T value, Action<T> change)
    {
        change(value);
        return value;
    }

    /// <summary>Sees keys before the control does. The handler returns whether it has used the key.</summary>
    public static void InterceptKeys(this Control control, Func<KeyEventArgs, bool> handler) =>
        control.AddHandler(
            InputElement.KeyDownEvent,
            (_, press) => press.Handled |= handler(press),
            RoutingStrategies.Tunnel);

    /// <summary>Whether Ctrl is held, or Command on a Mac.</summary>
    public static bool HasCommand(this KeyModifiers modifiers) =>
        (modifiers & (KeyModifiers.Control | KeyModifiers.Meta)) != 0;

    /// <summary>"spot_angle" as "Spot angle", and "uv_scale" as "UV scale".</summary>
    public static string Caption(string name) =>
        string.Join(
            ' ',
            name.Split('_')
                .Select(
                    (word, index) =>
                        word switch
                        {
                            "uv" or "fov" or "fps" or "dos" or "ps1" or "n64" => word.ToUpperInvariant(),
                            "csharp" => "C#",
                            [var first, .. var rest] when index == 0 => char.ToUpperInvariant(first) + rest,
                            _ => word,
                        }));

    public static Vector2 ToVector(this Point point) => new((float)point.X, (float)point.Y);

    public static Point ToPoint(this Vector2 vector) => new(vector.X, vector.Y);
}
