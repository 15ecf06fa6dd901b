namespace Mirrorkeep.Art;

/// <summary>The pictures of the projects that <c>retro new</c> makes. Colours are 0xRRGGBB.</summary>
internal static class TemplateArt
{
    public const int Clear = 0;

    public static void AddTo(ArtFiles files)
    {
        Add(files, "2d/art/hero.png", 64, 16, TemplateSprites.Hero);
        Add(files, "2d/art/coin.png", 48, 12, TemplateSprites.Coin);
        Add(files, "2d/art/tiles.png", 112, 16, TemplateSprites.Tiles);
        Add(files, "2d/art/sky.png", 320, 180, TemplateScenery.Sky);
        Add(files, "2d/art/clouds.png", 256, 56, TemplateScenery.Clouds);
        Add(files, "2d/art/mountains.png", 256, 132, TemplateScenery.Mountains);
        Add(files, "2d/art/hills.png", 256, 90, TemplateScenery.Hills);
        Add(files, "3d/art/grass.png", 32, 32, TemplateScenery.Grass);
        Add(files, "3d/art/stone.png", 32, 32, TemplateScenery.Stone);
        Add(files, "3d/art/water.png", 32, 32, TemplateScenery.Water);
    }

    /// <summary>A number from 0 to 99 that depends on a place alone.</summary>
    public static int Chance(int x, int y)
    {
        uint mixed = ((uint)x * 0x9E3779B1) ^ (((uint)y + 17) * 0x85EBCA77);
        mixed = (mixed ^ (mixed >> 15)) * 0x2C1B3C6D;
        return (int)((mixed ^ (mixed >> 13)) % 100);
    }

    private static void Add(ArtFiles files, string path, int width, int height, Func<int, int, int> paint)
    {
        var picture = new Picture(width, height, (u, v) =>
        {
            int color = paint((int)(u * width), (int)(v * height));
            return color == Clear ? Vector4.Zero : Colors.Solid(Colors.Rgb(color));
        });
        picture.Save(files, $"Templates/{path}");
    }
}
