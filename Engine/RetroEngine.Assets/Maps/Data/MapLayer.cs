namespace RetroEngine.Assets;

/// <summary>A layer of tiles, of objects, of one picture, or of other layers.</summary>
internal sealed record MapLayer(string Name, SourceLocation Location)
{
    public string Class { get; init; } = "";

    public Vector2 Offset { get; init; }

    public bool IsVisible { get; init; } = true;

    /// <summary>The layer's own tint, with its opacity as alpha.</summary>
    public Vector4 Tint { get; init; } = Vector4.One;

    public Vector2 Parallax { get; init; } = Vector2.One;

    public IReadOnlyList<MapProperty> Properties { get; init; } = [];

    /// <summary>How its cells are laid out; null unless it is a layer of tiles.</summary>
    public MapGrid? Grid { get; init; }

    /// <summary>The cells. LDtk can stack tiles, and each further plane is drawn over those before it.</summary>
    public List<CellGrid> Planes { get; init; } = [];

    /// <summary>An LDtk IntGrid's values, and their names.</summary>
    public CellGrid? Values { get; init; }

    public Dictionary<int, string> ValueNames { get; init; } = [];

    public MapPicture? Picture { get; init; }

    public List<MapObjectData> Objects { get; init; } = [];

    public List<MapLayer> Children { get; init; } = [];

    public IEnumerable<MapLayer> SelfAndBelow() => Children.SelectMany(child => child.SelfAndBelow()).Prepend(this);
}
