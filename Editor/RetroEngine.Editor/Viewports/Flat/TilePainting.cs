using RetroEngine.Raster;

namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>Paints one tile map. A stroke changes the live layer, and is written to the file when it ends.</summary>
internal sealed class TilePainting(OpenScene scene, string path, TileBrush brush, View2D view)
{
    private const float MinGridPixels = 6;
    private const int MaxGridLines = 1000;

    private readonly Node _node = scene.Stage.Live(path)!.Value;

    // What the stroke has painted over.
    private readonly Dictionary<Vector2I, Tile> _covered = [];

    private TileLayer Layer => _node.Tiles;

    public Vector2I CellAt(Vector2 point) => Layer.CellAt(view.ToWorld(point));

    public ViewDrag Begin(Vector2 start, bool erases, bool picks)
    {
        var first = CellAt(start);
        var tool = brush.Tool;
        if (picks || tool == TileTool.Pick)
        {
            brush.Take(Layer[first].IsEmpty ? brush.Tile : Layer[first]);
            return new ViewDrag(static (_, _) => { });
        }

        var tile = erases || tool == TileTool.Erase ? default : brush.Tile;
        var last = first;

        void Extend(Vector2I cell)
        {
            if (cell == last || tool == TileTool.Fill)
            {
                return;
            }

            if (tool == TileTool.Rectangle)
            {
                Uncover();
            }

            Paint(tool == TileTool.Rectangle ? CellShapes.Block(first, cell) : CellShapes.Line(last, cell), tile);
            last = cell;
        }

        Paint(tool == TileTool.Fill ? CellShapes.Region(Layer, first, scene.App.Project.Size) : [first], tile);
        return new ViewDrag((point, _) => Extend(CellAt(point)), Commit, DropLiveCells);
    }

    public void Draw(DrawingContext context, Vector2? pointer)
    {
        var size = Layer.CellSize;
        bool isUpright = Layer.Grid.Orientation == MapOrientation.Orthogonal;
        if (isUpright && size.X * view.Lens.M11 >= MinGridPixels)
        {
            DrawGrid(context, CellAt(Vector2.Zero), CellAt(view.Size));
        }

        if (pointer is { } at)
        {
            var center = Layer.LocalCenterOf(CellAt(at));
            var outline = isUpright ? Strokes.Corners(-size / 2, size) : Strokes.Diamond(size / 2);
            var fill = brush.Tool == TileTool.Erase ? Palette.Error : Palette.Text;
            var corners = outline.Select(corner => OnScreen(center + corner));
            context.DrawStroke(corners, Palette.Text.Pen(1.5), fill.Faded(0.25));
        }
    }

    // The half pixel puts a line on one row of pixels, and not between two.
    private Vector2 OnScreen(Vector2 local) =>
        view.ToScreen(PortableMath.Transform(local, _node.GlobalMatrix2D)) + new Vector2(0.5f);

    private void DrawGrid(DrawingContext context, Vector2I low, Vector2I high)
    {
        if (Math.Abs((long)high.X - low.X) + Math.Abs((long)high.Y - low.Y) >= MaxGridLines)
        {
            return;
        }

        var pen = Palette.Selection.Faded(0.2).Pen();
        Vector2 Corner(int x, int y) => OnScreen(new Vector2(x, y) * Layer.CellSize);

        for (int step = 0; step <= high.X - low.X; step++)
        {
            context.DrawStroke([Corner(low.X + step, low.Y), Corner(low.X + step, high.Y + 1)], pen);
        }

        for (int step = 0; step <= high.Y - low.Y; step++)
        {
            context.DrawStroke([Corner(low.X, low.Y + step), Corner(high.X + 1, low.Y + step)], pen);
        }
    }

    private void Paint(IEnumerable<Vector2I> cells, Tile tile)
    {
        foreach (var cell in cells.Take(CellShapes.MaxCells).Where(cell => CellGrid.Reaches(cell.X, cell.Y)))
        {
            _covered.TryAdd(cell, Layer[cell]);
            Layer[cell] = tile;
        }

        scene.Preview();
    }

    private void Uncover()
    {
        foreach (var (cell, tile) in _covered)
        {
            Layer[cell] = tile;
        }

        _covered.Clear();
    }

    /// <summary>Has the layer made again from the file's cells. A reload may have taken its node away.</summary>
    private void DropLiveCells()
    {
        if (scene.Stage.Live(path) is { } node && node.Has<TileMap>())
        {
            node.Get<TileMap>().Live = null;
        }

        scene.Preview();
    }

    private void Commit()
    {
        bool hasChanged = _covered.Any(pair => Layer[pair.Key] != pair.Value);
        string cells = Layer.ToText(out var origin).ReplaceLineEndings(scene.Text.Newline);
        DropLiveCells();
        if (hasChanged)
        {
            scene.Set(
                "Paint tiles",
                new FieldChange(path, FieldKeys.TileOrigin, TomlValues.Numbers(origin.X, origin.Y)),
                new FieldChange(path, FieldKeys.TileCells, cells));
        }
    }
}
