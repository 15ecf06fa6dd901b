namespace RetroEngine.Tests;

public sealed class TweenTests : IDisposable
{
    private readonly TestGame _game = new("[[node]]\npath = 'A'\nProbe = {}");

    [Fact]
    public void A_tween_that_has_ended_stays_so()
    {
        var tween = Node.Tween().Wait(0);
        _game.Tick();
        Assert.False(tween.Loop().IsRunning);
    }

    private Node Node => _game["A"];

    public void Dispose() => _game.Dispose();

    [Fact]
    public void Steps_follow_each_other_or_run_together()
    {
        long finished = 0;
        Node.Tween().To("Transform3D.position.x", 6, 1).Parallel().To("Probe.color", Color.Black, 0.5f)
            .Wait(0.5f).To("Transform3D.position", new Vector3(0, 2, 0), 1, Ease.InQuad).Finished +=
                () => finished = _game.App.Time.Ticks;
        _game.Tick(30);
        Assert.Equal(3, Node.Get<Transform3D>().Position.X, 1e-4);
        Assert.Equal(Color.Black, Node.Get<Probe>().Color);
        _game.Tick(90);
        Assert.Equal(4.5, Node.Get<Transform3D>().Position.X, 1e-3);
        _game.Tick(40);
        Assert.Equal((new Vector3(0, 2, 0), 150), (Node.Get<Transform3D>().Position, finished));
    }

    [Fact]
    public void It_loops_waits_in_a_pause_and_ends_with_its_node()
    {
        int calls = 0;
        var tween = Node.Tween().Wait(0.1f).Call(() => calls++).Loop();
        Assert.Equal(0, Allocations.Of(() => _game.Tick(), 30));
        _game.App.Tree.IsPaused = true;
        _game.Tick(30);
        Assert.Equal(10, calls);
        Node.Free();
        Assert.False(tween.IsRunning);
    }

    [Theory]
    [InlineData("Probe.sped", "did you mean 'speed'?")]
    [InlineData("Probe.label", "cannot be tweened")]
    [InlineData("Transform3D.position", "cannot be tweened")]
    [InlineData("Transform3D.position.w", "has no part")]
    [InlineData("Transform2D.rotation", "/A has no Transform2D")]
    public void A_wrong_field_is_explained(string field, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<ArgumentException>(() => Node.Tween().To(field, 1, 1)).Message,
            StringComparison.Ordinal);

    [Fact]
    public void Every_curve_but_the_step_runs_from_0_to_1_without_a_jump()
    {
        foreach (var ease in Enum.GetValues<Ease>().Except([Ease.Step]))
        {
            Assert.Equal((0, 1), (ease.At(0), ease.At(1)));
            Assert.All(Enumerable.Range(0, 1000), i =>
                Assert.InRange(ease.At((i + 1) / 1000f) - ease.At(i / 1000f), -0.03, 0.03));
        }
    }
}
