namespace Mirrorkeep.Tests;

public sealed class PuzzleTests
{
    [Fact]
    public void A_gate_waits_for_all_of_its_keys()
    {
        using var keep = new Keep("courtyard");
        keep.StandAt(-2, 0, 8).Press("swing").Tick(30);
        Assert.Equal(0, keep["Gatehouse/Gate"].Get<Gate>().Opening);

        keep.StandAt(2, 0, 8).Press("swing").Until(() => keep["Gatehouse/Gate"].Get<Gate>().Opening == 1);
    }

    [Fact]
    public void A_block_cannot_be_pushed_out_of_its_bounds()
    {
        using var keep = new Keep("courtyard");
        keep.StandAt(-11, 0, -8).Hold("left").Tick(50).Hold("left", false).Tick(40);
        keep.StandAt(-13, 0, -8).Hold("left").Tick(50);

        Assert.Equal(new Vector3(-15, 0, -8), keep["Pool/Block"].GlobalPosition3D);
    }

    [Fact]
    public void What_the_floor_reflects_bears_the_hero_and_an_illusion_does_not()
    {
        using var keep = new Keep("hall");
        var phantom = keep["Nave/Phantom1"].GlobalPosition3D;
        var illusion = keep["Nave/Illusion1"].GlobalPosition3D;

        Assert.Equal(phantom.Y, keep.StandAt(phantom.X, 4, phantom.Z).Tick(40).Feet.Y, 0.01f);
        Assert.Equal(0, keep.StandAt(illusion.X, 4, illusion.Z).Tick(40).Feet.Y, 0.01f);
    }

    [Theory]
    [InlineData("hall", "Entrance/Phantom1")]
    [InlineData("crypt", "Porch/Ghost")]
    public void A_hidden_thing_shows_through_its_trick_and_not_otherwise(string level, string path)
    {
        using var keep = new Keep(level);
        Assert.True(Shows(keep.Tick(5), keep[path]));

        keep.App.Tree.With<Mirror>().ToList().ForEach(node => node.Remove<Mirror>());
        keep.App.Tree.With<ShadowPlane>().ToList().ForEach(node => node.Remove<ShadowPlane>());
        Assert.False(Shows(keep, keep[path]));
    }

    [Fact]
    public void A_lit_beacon_thins_the_fog_and_raises_the_way()
    {
        using var keep = new Keep("marsh");
        float thick = keep.StandAt(-0.6f, 0, -1).Tick(200)["Scenery/Air"].Get<Fog>().End;
        keep.Press("swing").Tick(200);

        Assert.True(keep["Scenery/Air"].Get<Fog>().End > thick * 1.5f);
        Assert.Equal(0, keep["Leg1/Stones"].GlobalPosition3D.Y, 0.01f);
    }

    [Fact]
    public void A_blow_on_a_double_does_not_wound_the_king()
    {
        using var keep = new Keep("summit");
        keep.StandAt(0, 0, 4).Until(() => keep["King"].Get<King>() is { Stage: KingStage.Circling, Clock: > 1.5f });
        var figures = keep["King/Figures"].Children.ToList();
        var fake = figures.First(node => node.IsVisible && !node.Get<Appearance>().Reflection);
        keep.Hold("swing").StandAt(fake.GlobalPosition3D.X, 0, fake.GlobalPosition3D.Z);

        Assert.True(keep["King"].Get<King>() is { Wounds: 0, Stage: KingStage.Pounding });
    }

    private static bool Shows(Keep keep, Node node)
    {
        byte[][] pictures = [Picture(true), Picture(false)];
        return !pictures[0].AsSpan().SequenceEqual(pictures[1]);

        byte[] Picture(bool isShown)
        {
            node.SetVisible(isShown);
            keep.App.Tree.UpdateTransforms();
            keep.App.Draw();
            return keep.App.Screen.Screenshot().Pixels;
        }
    }
}
