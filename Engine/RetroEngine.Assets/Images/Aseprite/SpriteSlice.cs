using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>A named rectangle as it is on its first frame; <c>Center</c> is a nine-patch's middle, within it.</summary>
internal sealed record SpriteSlice(
    string Name, Rectangle Bounds, Rectangle? Center, Vector2? Pivot);
