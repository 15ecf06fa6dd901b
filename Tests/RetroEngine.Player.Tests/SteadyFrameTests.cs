namespace RetroEngine.Player.Tests;

public sealed class SteadyFrameTests
{
    private const string Scene = """
        [[node]]
        path = "Camera"
        Transform3D = { position = [0, 3, 8] }
        Camera3D = {}

        [[node]]
        path = "Floor"
        Mesh3D = { shape = "box", size = [10, 1, 10] }
        StaticBody3D = {}

        [[node]]
        path = "Crate"
        Transform3D = { position = [0, 1, 0] }
        Mesh3D = { shape = "box" }
        CollisionShape3D = { shape = "box", size = [1, 1, 1] }
        RigidBody3D = {}

        [[node]]
        path = "Bee"
        Mesh3D = { shape = "sphere" }
        Sound3D = { file = "hum.sfx.toml", loop = true }

        [node.AnimationPlayer]
        clip = "fly"

        [[node.AnimationPlayer.clips]]
        name = "fly"
        seconds = 1
        loop_mode = "repeat"
        tracks = [{ field = "Transform3D.position.y", keys = [{ time = 0, value = 2 }, { time = 1, value = 3 }] }]

        [[node]]
        path = "Menu"
        Menu = { title = "Options" }

        [[node]]
        path = "Menu/First"
        Button = { text = "Press {input:ui_accept}" }

        [[node]]
        path = "Menu/Second"
        Slider = { text = "Music", setting = "volume.music" }
        """;

    [Fact]
    public void A_frame_with_input_resting_physics_animation_sound_and_UI_allocates_nothing()
    {
        using var game = new TestGame(Scene).With("hum.sfx.toml", "wave = \"saw\"");
        var mixer = game.App.Audio.OpenMixer(realTime: false);
        var samples = new float[Mixer.Rate / GameTime.TicksPerSecond * 2];
        game.Tick(120);

        var allocated = Allocations.Of(() =>
        {
            var isEven = game.App.Time.Ticks % 2 == 0;
            game.App.Input.Send(isEven ? InputEvent.KeyDown(Key.Down) : InputEvent.KeyUp(Key.Down));
            game.App.Tick();
            game.App.Draw(0.5f);
            mixer.Read(samples);
        });

        Assert.Equal((0, ""), (allocated, game.Log));
        Assert.InRange(game["Bee"].GlobalPosition3D.Y, 2, 3);
        Assert.Equal(1, game["Crate"].GlobalPosition3D.Y, 0.05f);
        Assert.Contains(samples, sample => sample != 0);
    }
}
