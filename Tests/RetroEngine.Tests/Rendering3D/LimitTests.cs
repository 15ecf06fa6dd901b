using static RetroEngine.Tests.Stage;

namespace RetroEngine.Tests;

/// <summary>Content that multiplies its own cost meets a limit, and is told so.</summary>
public class LimitTests
{
    [Fact]
    public void Cameras_samples_and_mirrors_share_one_frames_passes()
    {
        using var stage = new Stage();
        stage.App.Screen.Size = new Vector2I(16, 12);
        stage.AddFloor().Set(new Mirror());
        for (int i = 1; i <= 100; i++)
        {
            var camera = stage.Add(new Camera3D { Viewport = new Rect(0, 0, 1 - (i / 400f), 1) })
                .Set(stage.Camera.Get<Transform3D>()).Set(new Lens { Samples = 32 });
            camera.Set(new RenderTarget { Size = new Vector2I(4, 4), Enabled = i % 2 == 0 });
        }

        int passes = 0;
        stage.App.Graphics3D.Drawing += _ => passes++;
        stage.Game.Draw();
        Assert.Equal(FrameBudget.MaxPasses + CameraChooser.MaxViewports + RenderTargets.MaxDrawnInFrame, passes);
        Assert.Contains("a frame draws 512 reflections", stage.Game.Log, StringComparison.Ordinal);
        Assert.Contains("a frame draws 32 render targets", stage.Game.Log, StringComparison.Ordinal);
        Assert.Contains("the screen shows 16 viewports", stage.Game.Log, StringComparison.Ordinal);
    }

    [Fact]
    public void Planes_times_casters_are_bounded()
    {
        using var stage = new Stage();
        stage.Add(new Light3D { Shadows = true }, new Vector3(0, 9, 0));
        for (int i = 0; i < 400; i++)
        {
            stage.Add(MeshShape.Plane, Blue, size: 0.1f).Set(new ShadowPlane());
            stage.Add(MeshShape.Box, Red, Vector3.UnitY, size: 0.1f).Set(new Appearance { Shadow = false });
        }

        stage.Game.Draw();
        Assert.Contains("use fewer, larger shadow planes", stage.Game.Log, StringComparison.Ordinal);
    }

    [Fact]
    public void Of_too_many_lights_the_nearest_are_used()
    {
        using var stage = new Stage(new Vector3(0, 0, 6));
        stage.Add(new SceneEnvironment { Ambient = Color.Black });
        stage.Add(new Mesh3D { Shape = MeshShape.Quad }).Set(new Material());
        for (int i = 0; i < SceneLights.MaxLights; i++)
        {
            stage.Add(new Light3D { Color = Red, Range = 1 }, new Vector3(100 + i, 0, 0));
        }

        stage.Add(new Light3D { Color = Green }, new Vector3(0, 0, 9));
        stage.Expect(Green, Vector3.Zero);
        Assert.Contains("1024 lights", stage.Game.Log, StringComparison.Ordinal);
    }

    [Fact]
    public void A_full_cache_of_shapes_keeps_those_in_use_and_makes_room_once_they_are_not()
    {
        var cache = new ShapeCache(maxVertices: 200);
        static ShapeKey Box(int width) => ShapeKey.Of(new Mesh3D { Size = new Vector3(width, 1, 1) });
        var first = cache.Get(Box(1));
        for (int frame = 0; frame < 3; frame++)
        {
            cache.BeginFrame();
            Assert.Same(first, cache.Get(Box(1)));
            Assert.NotNull(cache.Get(Box(2)));
            Assert.Null(cache.Get(Box(3)));
        }

        cache.BeginFrame();
        cache.BeginFrame();
        Assert.NotNull(cache.Get(Box(3)));
    }
}
