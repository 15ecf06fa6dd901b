namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Controls.Primitives;

/// <summary>The tools and tiles with which the selected tile map is painted.</summary>
internal sealed class TilesPanel : Decorator
{
    private static readonly IconKind[] ToolIcons =
    [
        IconKind.CursorDefault,
        IconKind.Pencil,
        IconKind.VectorRectangle,
        IconKind.FormatColorFill,
        IconKind.Eraser,
        IconKind.Eyedropper,
    ];

    private readonly Studio _studio;
    private readonly ToggleButton[] _tools;
    private readonly TilePalette _palette;
    private readonly Control _content;
    private readonly TextBlock _hint = Ui.Hint("");
    private readonly TextBlock _current = Ui.Text("", Palette.Muted);

    public TilesPanel(Studio studio)
    {
        _studio = studio;
        var brush = studio.Tiles;
        _palette = new TilePalette(brush).Named("Tile palette");
        _tools =
        [
            .. Enum.GetValues<TileTool>()
                .Select(tool =>
                    Ui.Toggle(
                        ToolIcons[(int)tool],
                        $"{(tool == TileTool.Select ? "Select nodes" : tool)} ({TileBrush.ToolKeys[(int)tool]})",
                        () => brush.Tool = tool)),
        ];
        var bar = Ui.Row(
            2,
            [
                .. _tools,
                Ui.Divider(),
                Ui.Tool(IconKind.FlipHorizontal, "Flip left to right (C)", () => brush.Flip(TileFlip.Horizontal)),
                Ui.Tool(IconKind.FlipVertical, "Flip top to bottom (V)", () => brush.Flip(TileFlip.Vertical)),
                Ui.Tool(IconKind.RotateRight, "Turn clockwise (X)", brush.Turn),
                Ui.Divider(),
                _current,
            ]);
        _content = Ui.Down("Auto,*", Ui.Bar(bar), new ScrollViewer { Content = _palette, Background = Palette.Well });
        brush.Changed += ShowBrush;
        studio.Pages.SceneChanged += Refresh;
        studio.Pages.SelectionChanged += () =>
        {
            Refresh();
            if (Map is not null)
            {
                studio.ShowPanel(PanelNames.Tiles);
            }
        };
        AttachedToVisualTree += (_, _) => brush.IsShown = true;
        DetachedFromVisualTree += (_, _) => brush.IsShown = false;
        Refresh();
    }

    private Node? Map =>
        _studio.Scene is { Current: { } path } scene && scene.Stage.Live(path) is { } node && node.Has<TileMap>()
            ? node
            : null;

    private void Refresh()
    {
        var tiles = Map?.Tiles.TileSet;
        _hint.Text = tiles is null
            ? "Select a node with a TileMap to paint it."
            : "Give the TileMap a tileset in the inspector: an image of tiles.";
        Child = tiles?.Numbers.Any() == true ? _content : _hint;
        _palette.Show(tiles);
        ShowBrush();
    }

    private void ShowBrush()
    {
        var brush = _studio.Tiles;
        Array.ForEach(_tools, tool => tool.IsChecked = tool == _tools[(int)brush.Tool]);
        string flip = brush.Tile.Flip == TileFlip.None ? "" : $", flipped {brush.Tile.Flip}";
        _current.Text = $"Tile {brush.Tile.Number}{flip}.  Right click erases; Ctrl+click picks.";
        _palette.InvalidateVisual();
    }
}
