namespace RetroEngine.Tests;

public sealed class SoundComponentTests
{
    [Fact]
    public void A_sound_says_when_it_has_finished_and_plays_again_when_asked()
    {
        using var rig = new SoundRig(Node("Sound = { file = \"level.wav\" }"));
        List<long> finished = [];
        rig.Game["A"].Connect("sound_finished", _ => finished.Add(rig.Game.App.Time.Ticks));
        Assert.Equal(4 * SoundRig.FramesPerTick, rig.Hear(8).Count(frame => frame.X == 0.5f));
        Assert.Equal([5], finished);
        Assert.False(rig.Game["A"].Get<Sound>().Playing);
        rig.Game["A"].Call("play");
        Assert.Equal(0.5f, rig.Hear()[0].X);
    }

    [Fact]
    public void A_loop_rests_while_the_tree_is_paused_and_ends_with_its_node()
    {
        using var rig = new SoundRig(Node("Sound = { file = \"level.wav\", loop = true }"));
        rig.Hear();
        rig.Game.App.Tree.IsPaused = true;
        Assert.Equal(0, rig.Hear()[^1].X);
        rig.Game.App.Tree.IsPaused = false;
        Assert.Equal(0.5f, rig.Hear()[^1].X, 1e-6f);
        rig.Game["A"].Free();
        Assert.Equal(0, rig.Hear()[^1].X);
    }

    [Theory]
    [InlineData(160, 0.5f, 0.5f)]
    [InlineData(0, 0.3f, 0.03f)]
    [InlineData(600, 0, 0)]
    public void A_2D_sound_pans_across_the_screen_and_fades_with_distance(int x, float left, float right)
    {
        using var rig = new SoundRig(Node($"Transform2D.position = [{x}, 120]\nSound2D = {{ file = \"level.wav\" }}"));
        Assert.Equal(0, Vector2.Distance(new Vector2(left, right), rig.Hear()[0]), 1e-5f);
    }

    [Fact]
    public void Sounds_are_heard_from_the_cameras()
    {
        using var rig = new SoundRig(
            Node("Transform3D = { position = [50, 0, 0], rotation = [0, 180, 0] }\nCamera3D = {}")
            + "[[node]]\npath = \"Flat\"\nTransform2D.position = [5000, 0]\nCamera2D = {}\n");
        rig.Game.Start().App.Audio.PlayAt("level.wav", new Vector3(65, 0, 0));
        Assert.Equal(0, Vector2.Distance(new Vector2(0.125f, 0.0125f), rig.Hear(4)[0]), 1e-5f);
        rig.Audio.PlayAt("level.wav", new Vector2(5160, 0));
        Assert.Equal(0, Vector2.Distance(new Vector2(0.03f, 0.3f), rig.Hear()[0]), 1e-3f);
    }

    [Fact]
    public void A_3D_sound_is_heard_from_the_listener_and_a_far_loop_holds_no_voice()
    {
        using var rig = new SoundRig(
            Node("Transform3D.position = [100, 0, 0]\nSound3D = { file = \"level.wav\", loop = true, range = 10 }")
            + "[[node]]\npath = \"Ears\"\nTransform3D = {}\nSoundListener = {}\n");
        Assert.Equal((Vector2.Zero, 0), (rig.Hear()[^1], rig.Audio.Voices.Playing.Count));
        rig.Game["Ears"].Get<Transform3D>().Position.X = 95;
        Assert.Equal(0, Vector2.Distance(new Vector2(0.0125f, 0.125f), rig.Hear()[^1]), 1e-5f);
    }

    [Fact]
    public void A_listener_in_the_3D_world_leaves_2D_sounds_to_the_2D_camera()
    {
        using var rig = new SoundRig(Node("Transform3D = {}\nSoundListener = {}"));
        rig.Game.Start().App.Audio.PlayAt("level.wav", new Vector2(160, 120));
        Assert.Equal(new Vector2(0.5f), rig.Hear()[0]);
    }

    [Fact]
    public void What_hears_a_sound_finish_may_take_another_sound_away()
    {
        const string Level = "Sound = { file = \"level.wav\" }";
        using var rig = new SoundRig(Node(Level) + $"[[node]]\npath = \"B\"\n{Level}\n");
        rig.Game["A"].Connect("sound_finished", _ => rig.Game["B"].Remove<Sound>());
        rig.Hear(6);
        Assert.False(rig.Game["B"].Has<Sound>());
    }

    [Fact]
    public void Music_carries_on_into_a_scene_that_names_the_same_piece()
    {
        using var rig = new SoundRig(Node("Music = { file = \"left.wav\", fade = 0.1 }"));
        rig.Hear(10);
        rig.Game.App.Tree.ChangeScene("main.scene.toml");
        Assert.All(rig.Hear(5), frame => Assert.Equal(0.5f, frame.X, 1e-6f));
    }

    [Fact]
    public void A_project_adds_buses_and_an_unknown_one_is_reported_once()
    {
        using var rig = new SoundRig(Node("Sound = { file = \"left.wav\", bus = \"speach\", loop = true }"));
        rig.Game.With("project.toml", "main_scene = \"main.scene.toml\"\naudio.buses = { speech = 0.5 }").Start();
        rig.Audio.Play("right.wav", bus: "speech");
        Assert.Equal(new Vector2(0.5f, 0.25f), rig.Hear(3)[0]);
        Assert.EndsWith("did you mean 'speech'?", Assert.Single(rig.Game.Log.Trim().Split('\n')));
    }

    private static string Node(string components) => $"[[node]]\npath = \"A\"\n{components}\n";
}
