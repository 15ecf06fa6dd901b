using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>A level, with its layers from the lowest up; <c>Area</c> is what it covers, from its own origin.</summary>
internal sealed record MapLevel(string Name, Vector2 Position, Rectangle Area, List<MapLayer> Layers)
{
    public Rgba? Background { get; init; }

    public IReadOnlyList<MapProperty> Properties { get; init; } = [];
}
