using System.Diagnostics.CodeAnalysis;
using RetroEngine.Raster;
using Rectangle = System.Drawing.Rectangle;

namespace RetroEngine;

/// <summary>The cells of one node's <see cref="TileMap"/>, to read and to set while the game runs.</summary>
public sealed class TileLayer
{
    private const int MaxEdits = 1 << 20;

    // What the game has set lies over the file's cells, which every instance shares and a reload replaces.
    private readonly Dictionary<Vector2I, Tile> _edits = [];
    private readonly Node _owner;
    private TileSource _source;
    private TileStyle _style;
    private MapLayer? _layer;
    private List<CellGrid> _planes;
    private TileExtent _extent;
    private TileShapes _shapes;

    internal TileLayer(in TileMap map, Node owner = default)
    {
        _owner = owner;
        Build(TileSource.Of(map), TileStyle.Of(map));
    }

    /// <summary>The size of a cell, in the node's own pixels.</summary>
    public Vector2 CellSize => Grid.CellSize;

    /// <summary>The smallest block that has held every tile, in cells. Emptying a cell does not shrink it.</summary>
    public Rect Bounds => new(Block.X, Block.Y, Block.Width, Block.Height);

    /// <summary><see cref="Bounds"/> in whole numbers.</summary>
    internal Rectangle Block => _extent.Block;

    /// <inheritdoc cref="TileExtent.Overhang"/>
    internal float Overhang => _extent.Overhang;

    /// <summary>Rises whenever a cell is set or the map is reloaded.</summary>
    internal int Version { get; private set; }

    internal MapGrid Grid { get; private set; }

    internal TileSet TileSet { get; private set; }

    internal int EditCount => _edits.Count;

    /// <summary>A hash of the cells that the game has set, in the order in which it set them.</summary>
    internal long EditHash { get; private set; }

    /// <summary>How many tiles a cell can stack, as those of LDtk's auto-layers do.</summary>
    internal int PlaneCount => _planes.Count;

    /// <summary>What is wrong with the component's fields, if anything.</summary>
    internal string? Complaint { get; private set; }

    /// <summary>The tile in a cell; of a stack of them, the top one. Setting it replaces the whole stack.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The tile's number is negative or over 28 bits, the cell is over 1,048,576 from the origin, or as many other
    /// cells have been set.
    /// </exception>
    public Tile this[int x, int y]
    {
        get
        {
            var tile = default(Tile);
            for (int plane = _planes.Count - 1; plane >= 0 && tile.IsEmpty; plane--)
            {
                tile = TileAt(plane, x, y);
            }

            return tile;
        }

        set
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)value.Number, CellGrid.NumberMask, nameof(value));
            var cell = new Vector2I(x, y);
            if (!CellGrid.Reaches(x, y) || (_edits.Count >= MaxEdits && !_edits.ContainsKey(cell)))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(x), $"up to {MaxEdits} cells can be set, within {CellGrid.Reach} of the origin");
            }

            _edits[cell] = Tile.FromBits(value.Bits);
            var hasher = new StateHasher();
            hasher.Add(EditHash);
            hasher.Add(((long)x << 32) + y);
            hasher.Add((long)value.Bits);
            EditHash = (long)hasher.Value;
            _extent.AddTile(x, y, value.Number);
            _shapes.Trim();
            Version++;
        }
    }

    /// <inheritdoc cref="this[int, int]"/>
    public Tile this[Vector2I cell]
    {
        get => this[cell.X, cell.Y];
        set => this[cell.X, cell.Y] = value;
    }

    /// <summary>The middle of a cell, in the world.</summary>
    public Vector2 CenterOf(Vector2I cell) => PortableMath.Transform(LocalCenterOf(cell), _owner.GlobalMatrix2D);

    /// <summary>The cell under a point of the world.</summary>
    public Vector2I CellAt(Vector2 point) => Grid.CellAt(_owner.GlobalMatrix2D.Inverse().Apply(point));

    /// <summary>Whether anything in a cell blocks the way from every side.</summary>
    public bool IsSolid(Vector2I cell) => Array.Exists(ShapesAt(cell.X, cell.Y), static shape => !shape.OneWay);

    /// <summary>A cell's value in an LDtk IntGrid; 0 elsewhere, and once the cell has been set.</summary>
    public int ValueAt(Vector2I cell) => IntGridValue(cell.X, cell.Y) ?? 0;

    /// <summary>The name of a cell's IntGrid value, or else its tile's class; empty if it has neither.</summary>
    public string ClassAt(Vector2I cell) =>
        _layer?.ValueNames.GetValueOrDefault(ValueAt(cell)) ?? TileSet.Find(this[cell].Number)?.Class ?? "";

    /// <summary>The custom properties of a cell's tile, as a new table.</summary>
    public DataTable PropertiesAt(Vector2I cell) =>
        MapValues.ToTable(TileSet.Find(this[cell].Number)?.Properties ?? []);

    /// <summary>A node's layer, made or brought up to date with its component. It never changes the tree.</summary>
    internal static TileLayer Of(Node node, ref TileMap map)
    {
        var source = TileSource.Of(map);
        var style = TileStyle.Of(map);
        if (map.Live is not { } layer || layer._owner != node)
        {
            layer = new TileLayer(map, node);
            map.Live = layer;
        }
        else if (layer._source != source || layer._style != style)
        {
            layer.Build(source, style);
        }
        else
        {
            return layer;
        }

        if (layer.Complaint is { } complaint)
        {
            var scene = new SourceLocation(node.Tree.ScenePath ?? "");
            node.App.Log.Report(new Fault(scene, $"the TileMap of '{node.Path}': {complaint}"));
        }

        return layer;
    }

    /// <summary>The middle of a cell, in the node's own pixels.</summary>
    internal Vector2 LocalCenterOf(Vector2I cell) => Grid.CenterOf(cell);

    /// <summary>A block that holds every cell whose tile or shape could touch an area of the node's pixels.</summary>
    internal Rectangle CellsNear(Rect area) => Rectangle.Intersect(Block, Grid.CellsNear(area, Overhang));

    internal Tile TileAt(int plane, int x, int y)
    {
        if (_edits.Count > 0 && _edits.TryGetValue(new Vector2I(x, y), out var set))
        {
            return plane == 0 ? set : default;
        }

        return Tile.FromBits(_planes[plane][x, y]);
    }

    /// <summary>A cell's shapes; add <see cref="MapGrid.CornerOf"/> to place them.</summary>
    internal TileShape[] ShapesAt(int x, int y)
    {
        // In an IntGrid the values say what a cell is, and its tiles are only decoration until the game sets one.
        int? value = IntGridValue(x, y);
        TileShape[] shapes = [];
        for (int plane = 0; plane < _planes.Count && shapes.Length == 0; plane++)
        {
            shapes = _shapes.Of(TileAt(plane, x, y), value);
        }

        return shapes;
    }

    /// <summary>Writes the tiles as <see cref="TileMap.Cells"/> takes them, and gives their first cell.</summary>
    internal string ToText(out Vector2I origin)
    {
        var cells = _planes
            .SelectMany(plane => plane.Filled())
            .Select(cell => new Vector2I(cell.X, cell.Y))
            .Union(_edits.Keys);
        return TileText.Write(cells.Select(cell => (cell, this[cell])), out origin);
    }

    private int? IntGridValue(int x, int y) =>
        _layer?.Values is { } values && !_edits.ContainsKey(new Vector2I(x, y)) ? (int)values[x, y] : null;

    [MemberNotNull(nameof(_planes), nameof(_extent), nameof(_shapes), nameof(Grid), nameof(TileSet))]
    private void Build(TileSource source, TileStyle style)
    {
        if (source != _source)
        {
            _edits.Clear();
            EditHash = 0;
        }

        _source = source;
        _style = style;
        _layer = style.Map?.FindLayer(source.Layer);
        TileSet = style.Map?.Tiles ?? TileSet.Cut(style.Tileset, style.Sheet);
        Grid = _layer?.Grid ?? style.GridFor(TileSet);
        string? badWord = null;
        _planes = string.IsNullOrWhiteSpace(source.Cells)
            ? _layer?.Planes ?? [new CellGrid()]
            : [TileText.Read(source.Cells, source.Origin, out badWord)];
        _shapes = new TileShapes(TileSet, Grid, _layer, style);
        _extent = Measure(_planes);
        Complaint = MissingLayer() ?? badWord ?? MissingTile();
        Version++;
    }

    private TileExtent Measure(List<CellGrid> planes)
    {
        var extent = new TileExtent(TileSet, Grid);
        foreach (var (x, y, bits) in planes.SelectMany(plane => plane.Filled()))
        {
            extent.AddTile(x, y, Tile.FromBits(bits).Number);
        }

        foreach (var (x, y, _) in _layer?.Values?.Filled() ?? [])
        {
            extent.AddCell(x, y);
        }

        foreach (var (cell, tile) in _edits)
        {
            extent.AddTile(cell.X, cell.Y, tile.Number);
        }

        return extent;
    }

    private string? MissingLayer() => _style.Map is { } map && _layer is null && _source.Layer.Length > 0
        ? $"{_source.Map} has no layer of tiles '{_source.Layer}'{NearName.Hint(_source.Layer, map.TileLayers)}"
        : null;

    private string? MissingTile()
    {
        // Cells without any tileset are an invisible layer of collision, whose numbers mean only what Solid says.
        bool hasTileset = _style.Map is not null || _style.Tileset is not null;
        bool hasOwnCells = _planes != _layer?.Planes;
        return hasTileset && hasOwnCells && _extent.UnknownTile is { } unknown
            ? $"its cells use tile {unknown}, which its tileset does not have"
            : null;
    }
}
