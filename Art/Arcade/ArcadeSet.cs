namespace Mirrorkeep.Art;

/// <summary>The pictures, tileset and map of Wick, the game in the arcade cabinet.</summary>
internal static class ArcadeSet
{
    public static void AddTo(ArtFiles files)
    {
        PixelArt.Sheet(ArcadeCast.Wick()).Save(files, "wick");
        PixelArt.Sheet(ArcadeCast.Flame()).Save(files, "flame");
        PixelArt.Sheet(ArcadeCast.Drip()).Save(files, "drip");
        PixelArt.Sheet(ArcadeCast.Moth()).Save(files, "moth");
        PixelArt.Sheet(ArcadeProps.Spark()).Save(files, "spark");
        PixelArt.Sheet(ArcadeProps.Mushroom()).Save(files, "mushroom");
        PixelArt.Sheet(ArcadeProps.Lantern()).Save(files, "lantern");
        PixelArt.Sheet([ArcadeProps.Lighthouse(false), ArcadeProps.Lighthouse(true)]).Save(files, "lighthouse");
        ArcadeProps.Cloud().Save(files, "cloud");
        ArcadeProps.Glow().Save(files, "glow");
        ArcadeProps.Beams().Save(files, "beams");
        ArcadeProps.Logo().Save(files, "logo");
        ArcadeBackdrop.Sky().Save(files, "sky");
        ArcadeBackdrop.Clouds().Save(files, "far_clouds");
        ArcadeBackdrop.Mountains().Save(files, "mountains");
        ArcadeBackdrop.Pines('N', seed: 1, tallest: 26).Save(files, "far_pines");
        ArcadeBackdrop.Pines('n', seed: 5, tallest: 42).Save(files, "near_pines");
        ArcadeTiles.AddTo(files);
        files.AddText("Mirrorkeep/arcade/level.tmx", new ArcadeMap().ToTmx());
    }
}
