namespace Mirrorkeep.Tests;

public sealed class HealthTests : IDisposable
{
    private readonly Keep _keep = new("courtyard");

    private int Hearts => _keep.Hero.Get<Hero>().Hearts;

    public void Dispose() => _keep.Dispose();

    [Fact]
    public void A_fall_leads_back_to_the_last_checkpoint()
    {
        _keep.StandAt(0, 0.1f, 21).StandAt(10, 0, 40).Until(() => _keep.App.Progress.Falls == 1).Tick(60);

        Assert.True(Length(_keep.Feet - _keep["Bridge/Lamp1"].GlobalPosition3D) < 2);
    }

    [Fact]
    public void An_enemy_takes_a_heart_at_a_time_and_the_last_one_sends_the_hero_back()
    {
        _keep.StandAt(-6, 0, -23).Until(() => Hearts == 2).Tick(60);
        Assert.Equal(2, Hearts);

        _keep.Until(() => Hearts == 1).Until(() => Hearts == 0).Until(() => Hearts == 3);
        Assert.Equal(61.5f, _keep.Feet.Z, 0.1f);
    }

    [Fact]
    public void Landing_on_an_enemy_defeats_it_unhurt()
    {
        var enemy = _keep["Yard/Tarnish1"];
        _keep.StandAt(enemy.GlobalPosition3D.X, 1.4f, enemy.GlobalPosition3D.Z).Tick(5);

        Assert.Equal((false, 3), (enemy.IsAlive, Hearts));
    }
}
