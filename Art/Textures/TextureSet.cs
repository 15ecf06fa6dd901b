using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>Names every picture of the 3D game.</summary>
internal static class TextureSet
{
    public static void AddTo(ArtFiles files)
    {
        var textures = Textures();
        foreach (var (name, picture) in textures.Concat(Effects()).Concat(SkiesAndInterface()))
        {
            picture.Save(files, $"Mirrorkeep/{name}.png");
        }

        HeroSkin.Arctic.Paint().Save(files, "Mods/winter/textures/hero.png");
        foreach (string name in (string[])["grass", "roof", "ivy", "flowers"])
        {
            textures[$"textures/{name}"].Recolor(Frost).Save(files, $"Mods/winter/textures/{name}.png");
        }
    }

    private static Dictionary<string, Picture> Textures() => new()
    {
        ["textures/wall"] = StoneTextures.Wall(),
        ["textures/paving"] = StoneTextures.Paving(),
        ["textures/flagstones"] = StoneTextures.Flagstones(),
        ["textures/dressed"] = StoneTextures.Dressed(),
        ["textures/cliff"] = StoneTextures.Cliff(),
        ["textures/marble"] = StoneTextures.Marble(),
        ["textures/ossuary"] = StoneTextures.Ossuary(),
        ["textures/roof"] = StoneTextures.Roof(),
        ["textures/rune"] = StoneTextures.Rune(),
        ["textures/gilt"] = StoneTextures.Rune().Recolor(Gild),
        ["textures/grass"] = NatureTextures.Grass(),
        ["textures/leaves"] = NatureTextures.Leaves(),
        ["textures/spray"] = NatureTextures.Spray(),
        ["textures/ivy"] = NatureTextures.Ivy(),
        ["textures/flowers"] = NatureTextures.Flowers(),
        ["textures/reeds"] = NatureTextures.Reeds(),
        ["textures/bark"] = NatureTextures.Bark(),
        ["textures/planks"] = NatureTextures.Planks(),
        ["textures/water"] = NatureTextures.Water(),
        ["textures/lily"] = NatureTextures.Lily(),
        ["textures/banner"] = FurnishingTextures.Banner(),
        ["textures/carpet"] = FurnishingTextures.Carpet(),
        ["textures/glass"] = FurnishingTextures.StainedGlass(),
        ["textures/chrome"] = FurnishingTextures.Chrome(),
        ["textures/stripes"] = FurnishingTextures.Stripes(),
        ["textures/hero"] = HeroSkin.Red.Paint(),
    };

    private static Dictionary<string, Picture> Effects() => new()
    {
        ["effects/glow"] = EffectTextures.Glow(),
        ["effects/disc"] = EffectTextures.Disc(),
        ["effects/puff"] = EffectTextures.Puff(),
        ["effects/flame"] = EffectTextures.Flame(),
        ["effects/star"] = EffectTextures.Star(),
        ["effects/ring"] = EffectTextures.Ring(),
        ["effects/arc"] = EffectTextures.Arc(),
        ["effects/shaft"] = EffectTextures.Shaft(),
        ["effects/outline"] = EffectTextures.Outline(),
        ["effects/ghost"] = EffectTextures.Ghost(),
    };

    private static Dictionary<string, Picture> SkiesAndInterface() => new()
    {
        ["skies/sunset"] = SkyPainting.Sunset.Paint(),
        ["skies/night"] = SkyPainting.Night.Paint(),
        ["skies/morning"] = SkyPainting.Morning.Paint(),
        ["skies/mist"] = MistPainting.Paint(),
        ["ui/logo"] = Logo.Paint(),
        ["ui/heart"] = InterfacePictures.Heart(isFull: true),
        ["ui/heart_empty"] = InterfacePictures.Heart(isFull: false),
        ["ui/shard"] = InterfacePictures.Shard(isFull: true),
        ["ui/shard_empty"] = InterfacePictures.Shard(isFull: false),
        ["ui/gem"] = InterfacePictures.Gem(),
        ["ui/frame"] = InterfacePictures.Frame(),
        ["ui/flourish"] = InterfacePictures.Flourish(),
    };

    private static Vector4 Gild(Vector4 pixel) => Solid(Ramp(pixel.X, 0xd86810, 0xffb030, 0xfff0a0));

    private static Vector4 Frost(Vector4 pixel) =>
        new(Ramp(pixel.Y * 1.25f, 0x5868a0, 0xb8c8ec, 0xf0f6ff, 0xffffff), pixel.W);
}
