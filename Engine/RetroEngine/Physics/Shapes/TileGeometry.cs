using Rectangle = System.Drawing.Rectangle;

namespace RetroEngine;

/// <summary>
/// A tile map's cells as hulls, looked up as they are needed, so a map of any size costs nothing to set up.
/// </summary>
internal sealed class TileGeometry : CollisionGeometry
{
    /// <summary>A block of more cells than this is halved before it is searched.</summary>
    private const int MaxCellsInLeaf = 16;

    /// <summary>The farthest, in pixels or metres, that bounds may reach.</summary>
    private const double MaxReach = 1e7;

    private readonly Dictionary<TileShape[], Hull[]> _hulls = [];
    private readonly TileLayer _tiles;
    private readonly Vector3 _scale;
    private readonly HullTree? _others;

    /// <param name="tiles">The cells.</param>
    /// <param name="scale">From the node's pixels to metres.</param>
    /// <param name="others">The body's shapes besides the tiles.</param>
    public TileGeometry(TileLayer tiles, Vector3 scale, HullTree? others)
    {
        _tiles = tiles;
        _scale = scale with { Z = 1 };
        _others = others;
        Bounds = others is null ? BoundsOf(tiles.Block) : BoundsOf(tiles.Block).Union(others.Bounds);
    }

    public override CollisionBox Bounds { get; }

    public override void Collect(in CollisionBox box, Vector3 motion, PhysicsBody body, PieceList pieces)
    {
        _others?.Collect(box, motion, body, pieces);
        if (_scale.X == 0 || _scale.Y == 0)
        {
            return;
        }

        var pixels = Scaled(box.Union(box.Moved(motion)), Vector3.One / _scale);
        var cells = _tiles.CellsNear(new Rect(pixels.Min.AsVector2(), (pixels.Max - pixels.Min).AsVector2()));
        Collect(cells, box, motion, body, pieces);
    }

    private static CollisionBox Scaled(in CollisionBox box, Vector3 scale)
    {
        var a = (Vector3)PhysicsLimits.Clamp(box.Min * scale, MaxReach);
        var b = (Vector3)PhysicsLimits.Clamp(box.Max * scale, MaxReach);
        return new CollisionBox(Vector3.Min(a, b) with { Z = 0 }, Vector3.Max(a, b) with { Z = 0 });
    }

    /// <summary>
    /// Halves a block of cells until it is small, so that a long slanted ray visits only those on its way.
    /// </summary>
    private void Collect(Rectangle cells, in CollisionBox box, Vector3 motion, PhysicsBody body, PieceList pieces)
    {
        if (!pieces.TryStep())
        {
            return;
        }

        if ((long)cells.Width * cells.Height <= MaxCellsInLeaf)
        {
            for (int i = 0; i < cells.Width * cells.Height && pieces.TryStep(); i++)
            {
                Collect(cells.X + i % cells.Width, cells.Y + i / cells.Width, box, motion, body, pieces);
            }
        }
        else if (box.Meets(BoundsOf(cells), motion))
        {
            int width = cells.Width / 2;
            int height = cells.Height / 2;
            var (first, rest) = cells.Width > cells.Height
                ? (cells with { Width = width }, cells with { X = cells.X + width, Width = cells.Width - width })
                : (cells with { Height = height }, cells with { Y = cells.Y + height, Height = cells.Height - height });
            Collect(first, box, motion, body, pieces);
            Collect(rest, box, motion, body, pieces);
        }
    }

    private void Collect(int x, int y, in CollisionBox box, Vector3 motion, PhysicsBody body, PieceList pieces)
    {
        var shapes = _tiles.ShapesAt(x, y);
        if (shapes.Length == 0)
        {
            return;
        }

        if (!_hulls.TryGetValue(shapes, out var hulls))
        {
            hulls = [.. shapes.SelectMany(HullsOf)];
            _hulls.Add(shapes, hulls);
        }

        var corner = new Vector3(_tiles.Grid.CornerOf(x, y), 0) * _scale;
        for (int i = 0; i < hulls.Length && pieces.TryStep(); i++)
        {
            var hull = hulls[i] with { Offset = corner };
            if (box.Meets(hull.Bounds, motion))
            {
                pieces.Add(new BodyPiece(body, hull, new PieceId(i, x, y, IsTile: true)));
            }
        }
    }

    private CollisionBox BoundsOf(Rectangle cells)
    {
        var area = _tiles.Grid.AreaOf(cells);
        var pixels = new CollisionBox(new(area.Left, area.Top, 0), new(area.Right, area.Bottom, 0));
        float drift = _tiles.Grid.Drift * (cells.Width + 2);
        return Scaled(pixels.Grow(_tiles.Overhang + drift), _scale);
    }

    private IEnumerable<Hull> HullsOf(TileShape shape)
    {
        var points =
            Array.ConvertAll(shape.Points, point => (Vector3)PhysicsLimits.Clamp(new Vector3(point, 0) * _scale));
        var hulls = shape.IsClosed ? PolygonHulls.Split(points) : PolygonHulls.Segments(points);
        return hulls.Select(hull => hull with { IsOneWay = shape.OneWay });
    }
}
