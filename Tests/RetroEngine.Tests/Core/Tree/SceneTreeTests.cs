namespace RetroEngine.Tests;

public sealed class SceneTreeTests : IDisposable
{
    private readonly TestGame _game = new("[[node]]\npath = 'A'\n[[node]]\npath = 'A/B'\n[[node]]\npath = 'C'");

    private SceneTree Tree => _game.Start().App.Tree;

    public void Dispose() => _game.Dispose();

    [Fact]
    public void Paths_lead_down_up_and_from_the_root()
    {
        var b = _game["A/B"];
        Assert.Equal("/A/B", b.Path);
        Assert.Equal(
            [_game["C"], _game["C"], b, _game["."], null, null],
            new[] { b.Find("../../C"), b.Find("/C"), b.Find("."), b.Find("/"), b.Find("C"), b.Find("") });
    }

    [Fact]
    public void A_name_that_is_taken_gets_a_number()
    {
        var twin = Tree.Scene.AddChild("A");
        Assert.NotEqual("A", twin.Name);
        Assert.Equal(twin, Tree.Find(twin.Path));
    }

    [Fact]
    public void Renaming_keeps_the_order_and_reparenting_sets_it()
    {
        var a = _game["A"];
        a.Name = "Z";
        Assert.Equal(["Z", "C"], NamesUnder(Tree.Scene));
        _game["Z/B"].Reparent(Tree.Scene, before: _game["C"]);
        Assert.Equal(["Z", "B", "C"], NamesUnder(Tree.Scene));
        Assert.Null(Tree.Find("A"));
    }

    [Fact]
    public void A_node_cannot_be_moved_into_itself() =>
        Assert.Throws<InvalidOperationException>(() => _game["A"].Reparent(_game["A/B"]));

    [Fact]
    public void Queued_nodes_go_when_the_tick_ends_children_first()
    {
        var freed = new List<string>();
        var (a, b) = (_game["A"], _game["A/B"]);
        Tree.Freeing += node => freed.Add(node.Name);
        a.QueueFree();
        b.QueueFree();
        Assert.True(b.IsAlive);
        _game.Tick();
        Assert.Equal(["B", "A"], freed);
        Assert.ThrowsAny<InvalidOperationException>(() => b.Name);
    }

    [Fact]
    public void A_group_can_change_while_it_is_visited()
    {
        _game["A"].AddToGroup("g");
        _game["A/B"].AddToGroup("g");
        _game["C"].AddToGroup("other");
        int visits = 0;
        foreach (var node in Tree.InGroup("g"))
        {
            visits++;
            node.Free();
            Tree.Scene.AddChild("New").AddToGroup("g");
        }

        Assert.Equal(1, visits);
        Assert.Equal("New", Tree.InGroup("g").First?.Name);
    }

    [Theory]
    [InlineData(ProcessMode.Inherit, true, false)]
    [InlineData(ProcessMode.WhenPaused, false, true)]
    [InlineData(ProcessMode.Always, true, true)]
    [InlineData(ProcessMode.Disabled, false, false)]
    public void A_pause_stops_nodes_by_the_mode_that_they_inherit(ProcessMode mode, bool runsUnpaused, bool runsPaused)
    {
        _game["A"].Set(new Processing { Mode = mode });
        bool Runs(bool paused)
        {
            Tree.IsPaused = paused;
            _game["A/B"].Set(new SceneTimer());
            return _game.Tick()["A/B"].Get<SceneTimer>().Elapsed > 0;
        }

        Assert.Equal((runsUnpaused, runsPaused), (Runs(false), Runs(true)));
    }

    [Theory]
    [InlineData(1, new long[] { 60, 120 })]
    [InlineData(0.5, new long[] { 120 })]
    public void A_timer_counts_game_time(float scale, long[] expected)
    {
        var ticks = new List<long>();
        _game["C"].Set(new SceneTimer { Loop = true }).Connect("timeout", _ => ticks.Add(_game.App.Time.Ticks));
        _game.App.Time.Scale = scale;
        _game.Tick(150);
        Assert.Equal(expected, ticks);
    }

    [Fact]
    public void A_fade_swaps_scenes_halfway_and_persistent_nodes_stay()
    {
        _game.With("next.scene.toml", "[[node]]\npath = 'B'\nPersistent = {}\n[[node]]\npath = 'D'");
        var kept = _game["A/B"].Set(default(Persistent));
        Tree.ChangeScene("next.scene.toml", new Transition(TransitionKind.Fade, 1));
        _game.Tick(29);
        Assert.Equal(TestGame.MainScene, Tree.ScenePath);
        _game.Tick();
        Assert.Equal(["D"], NamesUnder(Tree.Scene));
        Assert.Equal(kept, Tree.Find("B"));
        _game.Tick(30);
        Assert.Equal(TransitionKind.Cut, Tree.Scenes.Transition.Kind);
    }

    [Fact]
    public void Autoloaded_scenes_outlive_the_first()
    {
        _game.With("project.toml", "main_scene = 'main.scene.toml'\nautoload = ['hud.scene.toml']")
            .With("hud.scene.toml", "");
        var hud = _game["/hud"];
        Tree.ChangeScene(TestGame.MainScene);
        Assert.Equal(hud, _game.Tick()["/hud"]);
    }

    [Fact]
    public void A_scene_with_a_fault_is_not_entered()
    {
        _game.With("bad.scene.toml", "[[node]]");
        Assert.Throws<ContentException>(() => Tree.ChangeScene("bad.scene.toml"));
        Assert.True(_game.Tick()["A"].IsAlive);
    }

    private static IEnumerable<string> NamesUnder(Node node) => node.Children.ToList().Select(child => child.Name);
}
