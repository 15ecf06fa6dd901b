namespace RetroEngine.Tests;

public sealed class AnimationPlayerTests : IDisposable
{
    private const string Scene = """
        [[node]]
        path = "A"
        [node.AnimationPlayer]
        clip = "go"
        fade = 0.5
        [[node.AnimationPlayer.clips]]
        name = "go"
        events = [{ time = 0, signal = "began" }, { time = 0.5, signal = "step" }]
        tracks = [
          { node = "B", field = "Transform3D.position.x", keys = [{ time = 1, value = 60 }, { time = 0, value = 0 }] },
          { node = "B", field = "Probe.label", keys = [{ time = 0, value = "early" }, { time = 0.5, value = "late" }] },
          { node = "B", field = "Probe.mood", keys = [{time = 0, value = "calm"}, {time = 1, value = "very_angry"}] },
          { node = "B", field = "Probe.color", keys = [{ time = 0, value = "#000" }, { time = 1, value = "#fff" }] },
        ]
        [[node.AnimationPlayer.clips]]
        name = "stay"
        loop_mode = "repeat"
        tracks = [{ node = "B", field = "Transform3D.position.x", keys = [{ time = 1, value = 0 }] }]
        [[node]]
        path = "A/B"
        Probe = {}
        """;

    private readonly TestGame _game = new(Scene);

    private float X => _game["A/B"].Get<Transform3D>().Position.X;

    private ref AnimationPlayer Player => ref _game["A"].Get<AnimationPlayer>();

    public void Dispose() => _game.Dispose();

    [Fact]
    public void Numbers_blend_and_other_fields_step()
    {
        var probe = _game.Tick(45)["A/B"].Get<Probe>();
        Assert.Equal(45, X, 1e-3);
        Assert.Equal(0.75, probe.Color.G, 1e-4);
        Assert.Equal(("late", ProbeMood.Calm), (probe.Label, probe.Mood));
    }

    [Fact]
    public void A_clip_emits_its_events_ends_on_its_last_key_and_can_play_again()
    {
        var heard = new List<string>();
        foreach (string name in new[] { "began", "step", "animation_finished" })
        {
            _game["A"].Connect(name, signal => heard.Add(signal.Name));
        }

        _game.Tick(60);
        Assert.Equal(["began", "step", "animation_finished"], heard);
        Assert.Equal((60, false), (X, Player.Playing));
        Player.Playing = true;
        _game.Tick();
        Assert.Equal(1, X, 1e-3);
    }

    [Theory]
    [InlineData("repeat", 15)]
    [InlineData("ping_pong", 45)]
    public void A_clip_loops_without_allocating(string loop, float expected)
    {
        _game.With(
            TestGame.MainScene,
            Scene.Replace("name = \"go\"", $"name = 'go'\nloop_mode = '{loop}'", StringComparison.Ordinal)).Tick(75);
        Assert.Equal(expected, X, 1e-2);
        Assert.Equal(0, Allocations.Of(() => _game.Tick()));
    }

    [Fact]
    public void A_fade_mixes_both_running_clips_and_an_interrupted_one_does_not_jump()
    {
        _game.Tick(15);
        Player.Clip = "stay";
        _game.Tick(15);
        Assert.Equal(15, X, 1e-2);
        Player.Clip = "go";
        _game.Tick();
        Assert.Equal(15, X, 0.6);
    }

    [Fact]
    public void A_check_finds_a_wrong_field_a_wrong_value_and_a_wrong_clip()
    {
        _game.With(TestGame.MainScene, Scene.Replace("Probe.label", "Probe.lable", StringComparison.Ordinal)
            .Replace("#fff", "white", StringComparison.Ordinal)
            .Replace("clip = \"go\"", "clip = 'sty'", StringComparison.Ordinal));
        Assert.Equal([4, 11, 13], _game.App.GetService<ContentCheck>().Run().Select(fault => fault.Location.Line));
    }

    [Fact]
    public void Play_at_a_negative_speed_starts_from_the_end()
    {
        _game.Tick(15);
        Player.Speed = -1;
        Player.Play("go");
        _game.Tick(15);
        Assert.Equal(45, X, 1e-2);
    }

    [Fact]
    public void Clips_whose_fields_were_never_set_are_reported_and_do_not_crash()
    {
        AnimationTrack nameless = default;
        nameless.Keys = new AnimationKey[1];
        Player.Clips = [default, new() { Name = "go", Tracks = [default, nameless], Events = new AnimationEvent[1] }];
        Assert.Contains("expected a field", _game.Tick(2).Log);
    }

    [Fact]
    public void Players_past_the_limit_on_tracks_and_events_wait()
    {
        var busy = new AnimationClip { Name = "busy", Seconds = 9, Events = new AnimationEvent[50_000] };
        var players = Enumerable.Range(0, 41)
            .Select(_ => _game["A"].AddChild("Busy").Set(new AnimationPlayer { Clip = "busy", Clips = [busy] }))
            .ToList();

        Assert.Contains("200,000 animation tracks and events", _game.Tick().Log);
        Assert.Equal(40, players.Count(player => player.Get<AnimationPlayer>().Time > 0));
    }
}
