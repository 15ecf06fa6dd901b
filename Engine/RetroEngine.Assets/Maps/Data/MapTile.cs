using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>A rectangle of one of the map's images (negative if missing), and what its tileset says of it.</summary>
internal sealed record MapTile(int Image, Rectangle Source)
{
    /// <summary>The size at which it is drawn, standing on the bottom left of its cell.</summary>
    public Vector2 Size { get; init; } = new(Source.Width, Source.Height);

    public Vector2 Offset { get; init; }

    public float Opacity { get; init; } = 1;

    /// <summary>The point of it, from 0 to 1, that an object's position names; null for the map's default.</summary>
    public Vector2? ObjectPivot { get; init; }

    public string Class { get; init; } = "";

    public IReadOnlyList<MapProperty> Properties { get; init; } = [];

    public (int Tile, int Milliseconds)[] Frames { get; init; } = [];

    /// <summary>Collision shapes, from the top left of the source rectangle.</summary>
    public IReadOnlyList<MapObjectData> Shapes { get; init; } = [];
}
