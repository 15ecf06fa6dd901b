namespace Mirrorkeep.Tests;

public sealed class ModTests
{
    private static readonly string[] All = ["belfry", "featherweight", "winter"];

    [Fact]
    public void The_sample_mods_are_listed_and_off_until_chosen()
    {
        using var keep = new Keep();

        Assert.Equal(All, keep.App.Mods.All.Select(mod => mod.Id));
        Assert.Empty(keep.App.Mods.Active);
    }

    [Fact]
    public void Together_they_bring_snow_high_jumps_and_a_door_to_a_scripted_enemy()
    {
        using var keep = new Keep("courtyard", All);
        Assert.True(keep["Scenery/Snow"].Has<Particles3D>());
        Assert.Equal(
            File.ReadAllBytes(Repository.PathOf("Content/Mods/winter/textures/hero.png")),
            keep.App.Files.ReadBytes("textures/hero.png"));
        keep.Tick(10).Hold("jump").Until(() => keep.Feet.Y > 2.4f).Hold("jump", false);

        var door = keep["BelfryDoor/On"].GlobalPosition3D;
        keep.StandAt(door.X, door.Y, door.Z - 0.8f).Until(() => keep.App.Tree.ScenePath == "belfry/belfry.scene.toml");
        var bat = keep["Bat1"];
        keep.StandAt(0, 0, -14).Until(() => keep.Hero.Get<Hero>().Hearts < keep.App.Progress.MaxHearts);
        keep.Until(() => !keep.Press("swing").App.World.IsAlive(bat.Entity));
        Assert.Equal("", keep.Log);
    }
}
