namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Media;

/// <summary>Makes the small controls that every panel is built from.</summary>
internal static class Ui
{
    /// <summary>The style class of a flat button.</summary>
    public const string ToolClass = "tool";

    /// <summary>How many pixels the pointer may stray before a click becomes a drag.</summary>
    public const double DragThreshold = 3;

    public static TextBlock Text(string text, IBrush? brush = null) => new()
    {
        Text = text,
        Foreground = brush ?? Palette.Text,
        VerticalAlignment = VerticalAlignment.Center,
        TextTrimming = TextTrimming.CharacterEllipsis,
    };

    public static TextBlock Paragraph(string text, IBrush? brush = null) =>
        new() { Text = text, Foreground = brush ?? Palette.Muted, TextWrapping = TextWrapping.Wrap };

    public static TextBlock Heading(string text, double size = 13)
    {
        var block = Text(text);
        block.FontWeight = FontWeight.SemiBold;
        block.FontSize = size;
        return block;
    }

    /// <summary>What an empty panel says.</summary>
    public static TextBlock Hint(string text)
    {
        var block = Paragraph(text);
        block.TextAlignment = TextAlignment.Center;
        block.VerticalAlignment = VerticalAlignment.Center;
        block.Margin = new Thickness(20);
        return block;
    }

    public static Button Button(string text, Action click, IconKind? icon = null)
    {
        var label = new TextBlock { Text = text, VerticalAlignment = VerticalAlignment.Center };
        var button = new Button { Content = icon is { } kind ? Row(6, new IconView(kind), label) : text };
        button.Click += (_, _) => click();
        return button.Named(text);
    }

    /// <summary>A flat button that fills its place, with any content.</summary>
    public static Button Flat(Control content, Action click)
    {
        var button = new Button
        {
            Content = content,
            Classes = { ToolClass },
            HorizontalAlignment = HorizontalAlignment.Stretch,
            HorizontalContentAlignment = HorizontalAlignment.Left,
        };
        button.Click += (_, _) => click();
        return button;
    }

    public static Button Tool(IconKind icon, string tip, Action click, IBrush? brush = null) =>
        AsTool(new Button(), new IconView(icon, brush), tip, _ => click());

    /// <summary>A tool button that shows a state. The click changes the state, whose owner sets IsChecked.</summary>
    public static ToggleButton Toggle(IconKind icon, string tip, Action click) =>
        AsTool(new ToggleButton(), new IconView(icon), tip, _ => click());

    /// <summary>The same with words, as one of a row of views.</summary>
    public static ToggleButton Toggle(string text, string tip, Action click) =>
        AsTool(new ToggleButton { Padding = new Thickness(10, 0) }, text, tip, _ => click());

    /// <summary>A tool button that opens a menu, which is made when it is clicked.</summary>
    public static Button MenuTool(IconKind icon, string tip, Func<IEnumerable<Control>> items) =>
        AsTool(new Button(), new IconView(icon), tip, button => ShowMenu(button, items(), atPointer: false));

    public static MenuItem Item(string text, Action click, IconKind? icon = null)
    {
        var item = new MenuItem
        {
            // A single underscore would mark an access key.
            Header = text.Replace("_", "__", StringComparison.Ordinal),
            Icon = icon is { } kind ? new IconView(kind) : null,
        };
        item.Click += (_, _) => click();
        return item.Named(text);
    }

    public static void ShowMenu(Control at, IEnumerable<Control> items, bool atPointer = true)
    {
        var menu = new MenuFlyout { ItemsSource = items.ToList(), Placement = PlacementMode.BottomEdgeAlignedLeft };
        menu.ShowAt(at, atPointer);
    }

    public static TextBox Search(string placeholder, Action changed)
    {
        var box = new TextBox
        {
            PlaceholderText = placeholder,
            InnerLeftContent = new IconView(IconKind.Magnify, Palette.Muted, 14) { Margin = new(6, 0, 0, 0) },
        };
        box.TextChanged += (_, _) => changed();
        return box.Named(placeholder);
    }

    public static IconKind Chevron(bool isOpen) => isOpen ? IconKind.ChevronDown : IconKind.ChevronRight;

    public static Border Divider() => new() { Width = 1, Margin = new(4, 4), Background = Palette.Line };

    public static Border Bar(Control content) =>
        new() { Child = content, Padding = new(4), Background = Palette.Panel };

    public static StackPanel Row(double spacing, params IEnumerable<Control> children) =>
        Column(spacing, children).With(panel => panel.Orientation = Orientation.Horizontal);

    public static StackPanel Column(double spacing, params IEnumerable<Control> children) =>
        new StackPanel { Spacing = spacing }.With(panel => panel.Children.AddRange(children));

    /// <summary>Children side by side, with widths such as "Auto,*,Auto".</summary>
    public static Grid Across(string widths, params Control[] children) =>
        Fill(new Grid { ColumnDefinitions = new(widths), ColumnSpacing = 4 }, children, Grid.SetColumn);

    /// <summary>Children one above the other, with heights such as "Auto,*".</summary>
    public static Grid Down(string heights, params Control[] children) =>
        Fill(new Grid { RowDefinitions = new(heights) }, children, Grid.SetRow);

    /// <summary>"spot_angle" as "Spot angle", and "uv_scale" as "UV scale".</summary>
    public static string Caption(string name) => string.Join(' ', name.Split('_').Select((word, index) => word switch
    {
        "uv" or "fov" or "fps" or "dos" or "ps1" or "n64" => word.ToUpperInvariant(),
        "csharp" => "C#",
        [var first, .. var rest] when index == 0 => char.ToUpperInvariant(first) + rest,
        _ => word,
    }));

    private static Grid Fill(Grid grid, Control[] children, Action<Control, int> place)
    {
        foreach (var (index, child) in children.Index())
        {
            place(child, index);
            grid.Children.Add(child);
        }

        return grid;
    }

    private static T AsTool<T>(T button, object content, string tip, Action<T> click)
        where T : Button
    {
        button.Content = content;
        button.Classes.Add(ToolClass);
        button.Focusable = false;
        button.Click += (_, _) => click(button);
        return button.Tip(tip);
    }
}
