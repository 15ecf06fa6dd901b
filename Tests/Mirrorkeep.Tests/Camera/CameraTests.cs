namespace Mirrorkeep.Tests;

public sealed class CameraTests : IDisposable
{
    private readonly Keep _keep = new("courtyard");

    public void Dispose() => _keep.Dispose();

    [Fact]
    public void The_camera_stays_on_the_heros_side_of_a_wall()
    {
        _keep.StandAt(12, 0, 1).Tick(30);

        Assert.InRange(_keep["Camera"].GlobalPosition3D.Z, 1.5f, 3.1f);
    }

    [Fact]
    public void A_tree_fades_only_while_it_is_between_the_camera_and_the_hero()
    {
        var tree = _keep.StandAt(0, 0.1f, -26).App.Tree.Spawn("kit/oak.scene.toml");

        Assert.InRange(OpacityAt(new Vector3(1, 0, 5)), 0, 0.3f);
        Assert.Equal(1, OpacityAt(new Vector3(0, 0, -3)));
        Assert.Equal(1, OpacityAt(new Vector3(6, 0, 5)));

        float OpacityAt(Vector3 fromHero)
        {
            tree.GlobalPosition3D = _keep.Feet + fromHero;
            _keep.Tick(30);
            return tree.Get<Appearance>().Tint.A;
        }
    }
}
