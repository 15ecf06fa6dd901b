namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>
/// Paints the cells of one tile map. A stroke changes the live layer, and is written to the file when it ends.
/// </summary>
internal sealed class TilePainting(OpenScene scene, string path, TileBrush brush, View2D view)
{
    private const int MostCellsAStroke = 250_000;
    private const float FinestGrid = 6;

    private readonly Node _node = scene.Stage.Live(path)!.Value;

    // What the stroke has painted over.
    private readonly Dictionary<Vector2I, Tile> _covered = [];

    private TileLayer Layer => _node.Tiles;

    public Vector2I CellAt(Vector2 point) => Layer.CellAt(view.ToWorld(point));

    public Vector2 CenterOf(Vector2I cell) => OnScreen(Layer.LocalCenterOf(cell));

    public ViewDrag Begin(Vector2 start, bool erases, bool picks)
    {
        var first = CellAt(start);
        if (picks || brush.Tool == TileTool.Pick)
        {
            (brush.Tile, brush.Tool) = (
                Layer[first].IsEmpty ? brush.Tile : Layer[first],
                brush.Tool == TileTool.Pick ? TileTool.Pencil : brush.Tool);
            return new ViewDrag(static (_, _) => { });
        }

        var tile = erases || brush.Tool == TileTool.Erase ? default : brush.Tile;
        var last = first;
        Paint(brush.Tool == TileTool.Fill ? Region(first) : [first], tile);
        return new ViewDrag(
            (point, _) =>
            {
                var cell = CellAt(point);
                if (cell != last && brush.Tool != TileTool.Fill)
                {
                    if (brush.Tool == TileTool.Rectangle)
                    {
                        Uncover();
                    }

                    Paint(brush.Tool == TileTool.Rectangle ? Block(first, cell) : Line(last, cell), tile);
                    last = cell;
                }
            },
            Commit,
            Cancel);
    }

    public void Draw(DrawingContext context, Vector2? pointer)
    {
        var size = Layer.CellSize;
        bool isUpright = Layer.Grid.Orientation == MapOrientation.Orthogonal;
        var (low, high) = (CellAt(Vector2.Zero), CellAt(view.Size));
        var pen = Palette.Selection.Faded(0.2).Pen();
        if (
            isUpright
            && size.X * view.Lens.M11 >= FinestGrid
            && Math.Abs(high.X - low.X) + Math.Abs(high.Y - low.Y) < 1000)
        {
            for (int x = low.X; x <= high.X; x++)
            {
                context.DrawStroke(
                    [OnScreen(new Vector2(x, low.Y) * size), OnScreen(new Vector2(x, high.Y + 1) * size)],
                    pen);
            }

            for (int y = low.Y; y <= high.Y; y++)
            {
                context.DrawStroke(
                    [OnScreen(new Vector2(low.X, y) * size), OnScreen(new Vector2(high.X + 1, y) * size)],
                    pen);
            }
        }

        if (pointer is { } at)
        {
            var center = Layer.LocalCenterOf(CellAt(at));
            Vector2[] outline = isUpright
                ? Strokes.Corners(-size / 2, size)
                : [new(0, -size.Y / 2), new(size.X / 2, 0), new(0, size.Y / 2), new(-size.X / 2, 0)];
            context.DrawStroke(
                outline.Select(corner => OnScreen(center + corner)),
                Palette.Text.Pen(1.5),
                (brush.Tool == TileTool.Erase ? Palette.Error : Palette.Text).Faded(0.25));
        }
    }

    private static IEnumerable<Vector2I> Line(Vector2I from, Vector2I to)
    {
        int steps = Math.Max(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y));
        return Enumerable
            .Range(1, steps)
            .Select(step => Vector2.Round(Vector2.Lerp(from, to, (float)step / steps)))
            .Select(at => new Vector2I((int)at.X, (int)at.Y));
    }

    private static IEnumerable<Vector2I> Block(Vector2I from, Vector2I to) =>
        Enumerable
            .Range(Math.Min(from.Y, to.Y), Math.Abs(to.Y - from.Y) + 1)
            .SelectMany(y =>
                Enumerable.Range(Math.Min(from.X, to.X), Math.Abs(to.X - from.X) + 1).Select(x => new Vector2I(x, y)));

    private Vector2 OnScreen(Vector2 local) => view.ToScreen(_node.GlobalMatrix2D.Apply(local)) + new Vector2(0.5f);

    /// <summary>
    /// The like cells that touch one, within the painted part of the map or, on an empty map, one screen.
    /// </summary>
    private HashSet<Vector2I> Region(Vector2I start)
    {
        var screen = scene.App.Project.Size / Layer.CellSize;
        var bounds = Layer.Block.IsEmpty
            ? new(0, 0, (int)MathF.Ceiling(screen.X), (int)MathF.Ceiling(screen.Y))
            : Layer.Block;
        HashSet<Vector2I> found = [start];
        var open = new Stack<Vector2I>(found);
        while (open.TryPop(out var cell) && found.Count < MostCellsAStroke)
        {
            foreach (
                var next in (Vector2I[])
                    [
                        cell + new Vector2I(1, 0),
                        cell + new Vector2I(-1, 0),
                        cell + new Vector2I(0, 1),
                        cell + new Vector2I(0, -1),
                    ])
            {
                if (
                    bounds.Contains(cell.X, cell.Y)
                    && bounds.Contains(next.X, next.Y)
                    && Layer[next] == Layer[start]
                    && found.Add(next))
                {
                    open.Push(next);
                }
            }
        }

        return found;
    }

    private void Paint(IEnumerable<Vector2I> cells, Tile tile)
    {
        foreach (var cell in cells.Take(MostCellsAStroke).Where(cell => CellGrid.Reaches(cell.X, cell.Y)))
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

    private void Cancel()
    {
        _node.Get<TileMap>().Live = null;
        scene.Preview();
    }

    private void Commit()
    {
        bool hasChanged = _covered.Any(pair => Layer[pair.Key] != pair.Value);
        string cells = Layer.ToText(out var origin).ReplaceLineEndings(scene.Text.Newline);
        Cancel();
        if (hasChanged)
        {
            scene.Set(
                "Paint tiles",
                [
                    new(path, [nameof(TileMap), "origin"], TomlValues.Numbers(origin.X, origin.Y)),
                    new(path, [nameof(TileMap), "cells"], cells),
                ]);
        }
    }
}
