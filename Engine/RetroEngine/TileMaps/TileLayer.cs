using System.Diagnostics.CodeAnalysis;
using Rectangle = System.Drawing.Rectangle;

namespace RetroEngine;

/// <summary>The cells of one node's <see cref="TileMap"/>, to read and to set while the game runs.</summary>
public sealed partial class TileLayer
{
    private const int MostEdits = 1 << 20;

    // What the game has set lies over the file's cells, which every instance shares and a reload replaces.
    private readonly Dictionary<Vector2I, Tile> _edits = [];
    private readonly Node _owner;
    private TileSource _source;
    private TileStyle _style;
    private List<CellGrid> _planes;
    private MapLayer? _layer;

    internal TileLayer(in TileMap map, Node owner = default)
    {
        _owner = owner;
        Build(TileSource.Of(map), TileStyle.Of(map));
    }

    /// <summary>Rises whenever a cell is set or the map is reloaded.</summary>
    internal int Version { get; private set; }

    /// <summary>The size of a cell in pixels.</summary>
    public Vector2 CellSize => Grid.CellSize;

    /// <summary>The smallest block that has held every tile, in cells.</summary>
    public Rect Bounds => new(Block.X, Block.Y, Block.Width, Block.Height);

    /// <summary><see cref="Bounds"/> in whole numbers.</summary>
    internal Rectangle Block { get; private set; }

    internal MapGrid Grid { get; private set; }

    internal TileSet TileSet { get; private set; }

    internal int EditCount => _edits.Count;

    /// <summary>A hash of the cells that the game has set, in the order in which it set them.</summary>
    internal long EditHash { get; private set; }

    internal int PlaneCount => _planes.Count;

    /// <summary>How far, in pixels, a tile or its collision shape may reach outside its cell.</summary>
    internal float Overhang { get; private set; }

    /// <summary>What is wrong with the component's fields, if anything.</summary>
    internal string? Complaint { get; private set; }

    /// <summary>The tile in a cell; of a stack of them, the top one. Setting it replaces the whole stack.</summary>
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
            if (!CellGrid.Reaches(x, y) || (_edits.Count >= MostEdits && !_edits.ContainsKey(new Vector2I(x, y))))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(x), $"up to {MostEdits} cells can be set, within {CellGrid.Reach} of the origin");
            }

            _edits[new Vector2I(x, y)] = Tile.FromBits(value.Bits);
            var hasher = new StateHasher();
            hasher.Add(EditHash);
            hasher.Add(((long)x << 32) + y);
            hasher.Add((long)value.Bits);
            EditHash = (long)hasher.Value;
            Include(x, y, value.Number);
            Version++;
        }
    }

    /// <inheritdoc cref="this[int, int]"/>
    public Tile this[Vector2I cell]
    {
        get => this[cell.X, cell.Y];
        set => this[cell.X, cell.Y] = value;
    }

    /// <summary>A cell's value in an LDtk IntGrid; 0 elsewhere, and once the cell has been set.</summary>
    public int ValueAt(Vector2I cell) => _edits.ContainsKey(cell) ? 0 : (int)(_layer?.Values?[cell.X, cell.Y] ?? 0);

    /// <summary>The name of a cell's IntGrid value, or else its tile's class; empty if it has neither.</summary>
    public string ClassAt(Vector2I cell) =>
        _layer?.ValueNames.GetValueOrDefault(ValueAt(cell)) ?? TileSet.Find(this[cell].Number)?.Class ?? "";

    /// <summary>The custom properties of a cell's tile, as a new table.</summary>
    public DataTable PropertiesAt(Vector2I cell) =>
        MapValues.ToTable(TileSet.Find(this[cell].Number)?.Properties ?? []);

    /// <summary>
    /// Writes the tiles as <see cref="TileMap.Cells"/> takes them, with the <see cref="TileMap.Origin"/> to use.
    /// </summary>
    internal string ToText(out Vector2I origin)
    {
        var cells = _planes.SelectMany(plane => plane.Filled()).Select(cell => new Vector2I(cell.X, cell.Y))
            .Union(_edits.Keys);
        return TileText.Write(cells.Select(cell => (cell, this[cell])), out origin);
    }

    /// <summary>A node's layer, made or brought up to date with its component. It never changes the tree.</summary>
    internal static TileLayer Of(Node node, ref TileMap map)
    {
        var (source, style) = (TileSource.Of(map), TileStyle.Of(map));
        if (map.Live is not { } layer || layer._owner != node)
        {
            map.Live = layer = new TileLayer(map, node);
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
            node.App.Log.Report(
                new Fault(new SourceLocation(node.Tree.ScenePath ?? ""), $"the TileMap of '{node.Path}': {complaint}"));
        }

        return layer;
    }

    internal Tile TileAt(int plane, int x, int y) =>
        _edits.Count > 0 && _edits.TryGetValue(new Vector2I(x, y), out var set)
        ? (plane == 0 ? set : default)
        : Tile.FromBits(_planes[plane][x, y]);

    [MemberNotNull(nameof(_planes), nameof(Grid), nameof(TileSet))]
    private void Build(TileSource source, TileStyle style)
    {
        if (source != _source)
        {
            _edits.Clear();
            EditHash = 0;
        }

        (_source, _style, Complaint) = (source, style, null);
        _layer = style.Map?.FindLayer(source.Layer);
        TileSet = style.Map?.Tiles ?? TileSet.Cut(style.Tileset, style.Sheet);
        Grid = _layer?.Grid ?? GridOf(style);
        _planes = _layer?.Planes ?? [new CellGrid()];
        if (!string.IsNullOrWhiteSpace(source.Cells))
        {
            _planes = [TileText.Read(source.Cells, source.Origin, out string? complaint)];
            Complaint = complaint;
        }

        if (style.Map is { } map && _layer is null && source.Layer.Length > 0)
        {
            Complaint =
                $"{source.Map} has no layer of tiles '{source.Layer}'{NearName.Hint(source.Layer, map.TileLayers)}";
        }

        Measure();

        // Cells without any tileset are an invisible layer of collision, whose numbers mean only what Solid says.
        if (_planes != _layer?.Planes && (style.Map is not null || style.Tileset is not null)
            && _measured.FirstOrDefault(number => number > 0 && TileSet.Find(number) is null) is > 0 and int unknown)
        {
            Complaint ??= $"its cells use tile {unknown}, which its tileset does not have";
        }

        Version++;
    }

    private MapGrid GridOf(TileStyle style)
    {
        var tile = TileSet.Find(1)?.Size ?? new Vector2(style.Sheet.TileWidth, style.Sheet.TileHeight);
        int Side(int chosen, float natural) => Math.Clamp(chosen > 0 ? chosen : (int)natural, 1, MapGrid.LargestCell);
        return new MapGrid(
            style.Layout == TileLayout.Isometric ? MapOrientation.Isometric : MapOrientation.Orthogonal,
            Side(style.CellSize.X, tile.X),
            Side(style.CellSize.Y, tile.Y));
    }
}
