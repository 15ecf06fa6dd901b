namespace Mirrorkeep.Art;

/// <summary>A material. In a model that has several, each becomes a child node of this name.</summary>
/// <param name="Name">The material's name.</param>
/// <param name="Texture">Its picture in the textures folder, if any.</param>
/// <param name="Meters">The width that the picture covers.</param>
/// <param name="IsCutOut">Whether the picture has holes.</param>
/// <param name="Glows">Whether it ignores light.</param>
internal sealed record Surface(
    string Name, string? Texture, float Meters = 2, bool IsCutOut = false, bool Glows = false)
{
    public static readonly Surface Wall = new("Wall", "wall", 4);
    public static readonly Surface Paving = new("Top", "paving", 4);
    public static readonly Surface Grass = new("Top", "grass", 5);
    public static readonly Surface Dressed = new("Trim", "dressed");
    public static readonly Surface Cliff = new("Rock", "cliff", 5);
    public static readonly Surface Roof = new("Roof", "roof", 3);
    public static readonly Surface Rune = new("Rune", "rune");
    public static readonly Surface Planks = new("Wood", "planks");
    public static readonly Surface Bark = new("Bark", "bark");
    public static readonly Surface Leaves = new("Leaves", "leaves", 2.5f);
    public static readonly Surface Spray = new("Spray", "spray", IsCutOut: true);
    public static readonly Surface Ivy = new("Ivy", "ivy", IsCutOut: true);
    public static readonly Surface Flowers = new("Flowers", "flowers", IsCutOut: true);
    public static readonly Surface Reeds = new("Reeds", "reeds", IsCutOut: true);
    public static readonly Surface Lily = new("Top", "lily");
    public static readonly Surface Banner = new("Cloth", "banner", IsCutOut: true);
    public static readonly Surface Glass = new("Glass", "glass", Glows: true);
    public static readonly Surface Stripes = new("Paint", "stripes", 1.6f);
    public static readonly Surface Hero = new("Skin", "hero");
    public static readonly Surface Plain = new("Plain", null);
    public static readonly Surface Glow = new("Glow", null, Glows: true);
}
