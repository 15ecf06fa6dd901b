namespace Mirrorkeep.Art;

/// <summary>
/// Gives the examples their painted textures. Each example is a whole project, so it has its own copies.
/// </summary>
internal static class ExampleArt
{
    public static void AddTo(ArtFiles files)
    {
        string[] tiled =
        [
            "antialiasing", "chrome", "cross-section", "csg", "decals", "depth-of-field", "dissolve", "facing-mirrors",
            "fog", "halos", "lights", "looks", "mirrors", "motion-blur", "render-target", "shading", "shadows",
            "shapes", "split-screen", "statistics", "translucency",
        ];
        string[] bricked =
            ["decals", "facing-mirrors", "fog", "halos", "looks", "scrolling", "shading", "shadows", "sky"];

        Add("tiles", ExampleTextures.Tiles(), tiled);
        Add("bricks", ExampleTextures.Bricks(), bricked);
        Add("grass", ExampleTextures.Grass(), ["billboards", "dissolve", "looks", "scrolling", "sky"]);
        Add("heights", ExampleTextures.BrickHeights(), ["shading"]);
        Add("water", ExampleTextures.Water(), ["scrolling"]);
        Add("tree", ExampleTextures.Fir(), ["billboards"]);
        Add("chrome", ExampleTextures.Chrome(), ["chrome"]);
        Add("glow", ExampleTextures.Glow(), ["lights"]);
        Add("clouds", ExampleTextures.Clouds(), ["sky"]);

        void Add(string name, Picture picture, string[] examples)
        {
            foreach (string example in examples)
            {
                picture.Save(files, $"Examples/{example}/{name}.png");
            }
        }
    }
}
