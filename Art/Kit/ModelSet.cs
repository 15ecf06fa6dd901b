namespace Mirrorkeep.Art;

/// <summary>Names every model, and says how its shading is baked.</summary>
internal sealed class ModelSet(ArtFiles files)
{
    // The metres within which one part of a model shades another.
    private const float UsualReach = 1.6f;

    public static void AddTo(ArtFiles files)
    {
        var set = new ModelSet(files);
        set.AddBuildings();
        set.AddNature();
        set.AddThings();
        set.Character("hero", HeroModel.Build);
        set.Character("tarnish", Creatures.Tarnish);
        set.Character("owl", Creatures.Owl);
        set.Character("king", Creatures.King);
    }

    private void AddBuildings()
    {
        Standing("rampart", Walls.Rampart);
        Standing("breach", Walls.Breach);
        Standing("tower", Walls.Tower);
        Standing("keep", Walls.Keep);
        Standing("gateway", Arches.Gateway);
        Standing("doorway", Arches.Doorway);
        Standing("arch", Arches.Ruin);
        Standing("window_bay", Arches.WindowBay);
        Standing("pillar", sculpt => Stonework.Pillar(sculpt, 7, 0.5f));
        Standing("stump", Stonework.Stump);
        Standing("stairs", Stonework.Stairs, reach: 0.5f);
        Standing("balustrade", Stonework.Balustrade, reach: 0.5f);
        Standing("basin", Stonework.Basin, reach: 0.5f);
        Floating("spire", Walls.Spire);
        Floating("rib", Arches.Rib);
        Floating("portcullis", Arches.Portcullis, reach: 0.1f);
        Floating("pier", Stonework.Pier);
        Floating("terrace", sculpt => Stonework.Terrace(sculpt, 8));
        Floating("landing", sculpt => Stonework.Terrace(sculpt, 4));
        Floating("bridge", Stonework.Bridge);
        Floating("lift", Stonework.Lift);
        Floating("crumbling", Stonework.Crumbling, reach: 0.3f);
        Floating("ledge", Stonework.Ledge);
    }

    private void AddNature()
    {
        Floating("crag", sculpt => Land.Island(sculpt, 34, 28, 40));
        Floating("island", sculpt => Land.Island(sculpt, 6, 14, 14));
        Floating("islet", sculpt => Land.Island(sculpt, 2.2f, 9, 6));
        Floating("stepping_stone", Land.SteppingStone);
        Floating("boardwalk", Land.Boardwalk, reach: 0.2f);
        Floating("raft", Land.Raft, reach: 0.3f);
        Floating("lily_pad", Plants.LilyPad, reach: 0.1f);
        Floating("ivy", sculpt => Plants.Ivy(sculpt, 0, 0, 0, 3.4f));
        Standing("rocks", Land.Rocks, reach: 0.6f);
        Standing("rubble", Land.Rubble, reach: 0.4f);
        Standing("oak", sculpt => Plants.Tree(sculpt, 0xb8e868, 0x589850));
        Standing("maple", sculpt => Plants.Tree(sculpt, 0xff9838, 0xf05848));
        Standing("pine", Plants.Pine);
        Standing("willow", Plants.Willow);
        Standing("bush", Plants.Bush, reach: 0.6f);
        Standing("flowers", sculpt => Plants.Patch(sculpt, Surface.Flowers, 0.7f));
        Standing("reeds", sculpt => Plants.Patch(sculpt, Surface.Reeds, 2.1f));
        Standing("toadstools", Plants.Toadstools, reach: 0.3f);
    }

    private void AddThings()
    {
        Floating("banner", Furnishings.Banner, reach: 0.1f);
        Floating("sconce", Furnishings.Sconce, reach: 0.1f);
        Floating("chandelier", Furnishings.Chandelier, reach: 0.1f);
        Floating("shard", Playthings.Shard, reach: 0.01f);
        Floating("gem", Playthings.Gem, reach: 0.01f);
        Floating("heart", Playthings.Heart, reach: 0.01f);
        Floating("plate", Playthings.Plate, reach: 0.1f);
        Floating("pendulum", Playthings.Pendulum, reach: 0.1f);
        Standing("brazier", Furnishings.Brazier, reach: 0.4f);
        Standing("beacon", Furnishings.Beacon, reach: 0.6f);
        Standing("lamp", Furnishings.Lamp, reach: 0.4f);
        Standing("candles", Furnishings.Candles);
        Standing("barrels", Furnishings.Barrels, reach: 0.5f);
        Standing("statue", Furnishings.Statue, reach: 0.5f);
        Standing("tomb", Furnishings.Tomb, reach: 0.5f);
        Standing("graves", Furnishings.Graves, reach: 0.5f);
        Standing("bones", Furnishings.Bones, reach: 0.1f);
        Standing("frame", sculpt => Furnishings.Frame(sculpt, 3.6f, 5), reach: 0.3f);
        Standing("wide_frame", sculpt => Furnishings.Frame(sculpt, 16, 5.5f), reach: 0.3f);
        Standing("cabinet", Furnishings.Cabinet, reach: 0.3f);
        Standing("block", Playthings.Block, reach: 0.4f);
        Standing("springcap", Playthings.Springcap, reach: 0.3f);
    }

    private void Standing(string name, Action<Sculpt> build, float reach = UsualReach) =>
        Add(name, build, reach, standsOnGround: true);

    private void Floating(string name, Action<Sculpt> build, float reach = UsualReach) =>
        Add(name, build, reach, standsOnGround: false);

    private void Character(string name, Action<Sculpt, Skeleton> build)
    {
        var skeleton = new Skeleton();
        Add(name, sculpt => build(sculpt, skeleton), reach: 0.08f, standsOnGround: false, skeleton);
    }

    private void Add(string name, Action<Sculpt> build, float reach, bool standsOnGround, Skeleton? skeleton = null)
    {
        var sculpt = new Sculpt();
        build(sculpt);
        ShadeBaker.Bake(sculpt, reach, standsOnGround);
        files.Add($"Mirrorkeep/models/{name}.glb", GlbWriter.Write(sculpt, skeleton));
    }
}
