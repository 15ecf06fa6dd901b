namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;

/// <summary>The tools and tiles with which the selected tile map is painted.</summary>
internal sealed class TilesPanel : Decorator
{
    private readonly Studio _studio;
    private readonly TileBrush _brush;
    private readonly OrderedDictionary<TileTool, ToggleButton> _tools = [];
    private readonly TilePalette _palette;
    private readonly Control _content;
    private readonly TextBlock _hint = Ui.Hint("");
    private readonly TextBlock _current = Ui.Text("", Palette.Muted);

    public TilesPanel(Studio studio, TileBrush brush)
    {
        _studio = studio;
        _brush = brush;
        _palette = new TilePalette(brush).Named("Tile palette");
        foreach (var (tool, key, icon) in TileBrush.Tools)
        {
            string name = tool == TileTool.Select ? "Select nodes" : $"{tool}";
            _tools[tool] = Ui.Toggle(icon, $"{name} ({key})", () => brush.Tool = tool);
        }

        Control[] bar =
        [
            .. _tools.Values,
            Ui.Divider(),
            Ui.Tool(IconKind.FlipHorizontal, "Flip left to right (C)", () => brush.Flip(TileFlip.Horizontal)),
            Ui.Tool(IconKind.FlipVertical, "Flip top to bottom (V)", () => brush.Flip(TileFlip.Vertical)),
            Ui.Tool(IconKind.RotateRight, "Turn clockwise (X)", brush.Turn),
            Ui.Divider(),
            _current,
        ];
        var tiles = new ScrollViewer { Content = _palette, Background = Palette.Well };
        _content = Ui.Down("Auto,*", Ui.Bar(Ui.Row(2, bar)), tiles);

        brush.Changed += ShowBrush;
        studio.Commands.ModeKeys = ActionOf;
        studio.Pages.SceneChanged += Refresh;
        studio.Pages.SelectionChanged += FollowSelection;
        AttachedToVisualTree += (_, _) => brush.IsShown = true;
        DetachedFromVisualTree += (_, _) => brush.IsShown = false;
        Refresh();
    }

    private Node? Map =>
        _studio.Scene is { Current: { } path } scene && scene.Stage.Live(path) is { } node && node.Has<TileMap>()
            ? node
            : null;

    private void FollowSelection()
    {
        Refresh();
        if (Map is not null)
        {
            _studio.ShowPanel(PanelNames.Tiles);
        }
    }

    private Action? ActionOf(KeyEventArgs press)
    {
        // Under the select tool, the keys that the gizmos have too are theirs.
        bool isForGizmo = _brush.Tool == TileTool.Select && press.Key is Key.E or Key.R or Key.S;
        bool isPainting = _brush.IsShown && Map is not null && press.KeyModifiers == KeyModifiers.None;
        return isPainting && !isForGizmo ? _brush.ActionOf(press.Key) : null;
    }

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
        foreach (var (tool, button) in _tools)
        {
            button.IsChecked = tool == _brush.Tool;
        }

        var tile = _brush.Tile;
        string flip = tile.Flip == TileFlip.None ? "" : $", flipped {tile.Flip}";
        _current.Text = $"Tile {tile.Number}{flip}.  Right click erases; Ctrl+click picks.";
        _palette.InvalidateVisual();
    }
}
