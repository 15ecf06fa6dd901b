using static RetroEngine.Tests.Stage;

namespace RetroEngine.Tests;

public class CameraTests
{
    private static readonly Vector3 Front = new(0, 0, 6);

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void Unprojecting_undoes_projecting(float orthographicSize)
    {
        var place = new Transform3D { Position = new(1, 2, 3), Rotation = new(-20, 40, 10), Scale = new(3) };
        var camera = new Camera3D { OrthographicSize = orthographicSize, Viewport = new Rect(0.5f, 0.25f, 0.5f, 0.5f) };
        var view = new View3D(camera, place.Matrix, new Vector2I(320, 240));
        var point = view.ToWorld(new Vector2(200, 100), 7);
        Assert.True(Vector2.Distance(new Vector2(200, 100), view.ToScreen(point)!.Value) < 0.01f);
        Assert.Equal(7, Vector3.Dot(point - place.Position, place.Forward), 0.001f);
        Assert.Null(view.ToScreen(place.Position - place.Forward));
    }

    [Fact]
    public void Picking_finds_what_each_pixel_shows()
    {
        using var stage = new Stage();
        stage.Add(MeshShape.Torus, Red, size: 4).Get<Transform3D>().Scale = new Vector3(-1.5f, 0.3f, 1);
        stage.Add(MeshShape.Cone, Green, new Vector3(1, 0.5f, 1), 2);
        stage.Add(MeshShape.Box, Blue, size: 5).Set(new Visibility { Visible = false });
        var picture = stage.Game.Draw();
        int wrong = 0;
        for (int i = 0; i < picture.Width * picture.Height; i += 7)
        {
            var (y, x) = Math.DivRem(i, picture.Width);
            var hit = stage.App.Graphics3D.Pick(new Vector2(x + 0.5f, y + 0.5f));
            wrong += (hit?.Node.Get<Material>().Color ?? Color.Black) == picture.At(x, y) ? 0 : 1;
        }

        Assert.InRange(wrong, 0, 2);
    }

    [Fact]
    public void Picking_a_pixel_passes_through_what_the_camera_does_not_show()
    {
        using var stage = new Stage(Front);
        stage.Camera.Get<Camera3D>().Layers = 1;
        var ghost = stage.Add(MeshShape.Box, Red, new Vector3(0, 0, 4)).Set(new Appearance { Direct = false });
        stage.Add(MeshShape.Box, Red, new Vector3(0, 0, 2)).Set(new Appearance { Layers = 2 });
        var seen = stage.Add(MeshShape.Box, Green);
        var middle = new Vector2(64, 48);
        Assert.Equal(seen, stage.App.Graphics3D.Pick(middle)?.Node);
        Assert.Equal(ghost, stage.App.Graphics3D.Pick(stage.App.View3D!.Value.RayAt(middle))?.Node);
    }

    [Fact]
    public void The_apps_view_is_the_current_cameras_without_any_drawing()
    {
        using var stage = new Stage(Front);
        stage.Camera.Get<Transform3D>().Position.X = 5;
        Assert.Equal(new Vector2(64, 48), stage.App.View3D?.ToScreen(new Vector3(5, 0, 0)));
        stage.Camera.Free();
        Assert.Null(stage.App.View3D);
    }

    [Fact]
    public void The_highest_enabled_camera_is_used_and_then_the_first()
    {
        using var stage = new Stage();
        var second = stage.Add(new Camera3D());
        Assert.Equal(stage.Camera, stage.App.Graphics3D.Camera);
        second.Get<Camera3D>().Priority = 1;
        Assert.Equal(second, stage.App.Graphics3D.Camera);
        second.Get<Camera3D>().Enabled = false;
        Assert.Equal(stage.Camera, stage.App.Graphics3D.Camera);
    }

    [Fact]
    public void A_split_screen_shows_each_camera_its_own_layers()
    {
        using var stage = new Stage(Front);
        stage.Camera.Set(new Camera3D { Viewport = new Rect(0, 0, 1, 0.5f), Layers = 1 });
        stage.Add(new Camera3D { Viewport = new Rect(0, 0.5f, 1, 0.5f), Layers = 2 }, Front);
        stage.Add(MeshShape.Quad, Red, size: 100);
        stage.Add(MeshShape.Quad, Green, size: 100).Set(new Appearance { Layers = 2 });
        Color[] halves = [.. Enumerable.Repeat(Red, 128 * 48), .. Enumerable.Repeat(Green, 128 * 48)];
        Assert.Equal(halves, stage.Game.Draw().AllColors());
    }

    [Fact]
    public void A_camera_draws_into_a_texture_the_right_way_up()
    {
        using var stage = new Stage(Front);
        var watcher = stage.Add(new Camera3D(), new Vector3(100, 0, 2)).Set(new RenderTarget());
        stage.Add(MeshShape.Quad, Red, new Vector3(95, 5, 0), 10);
        stage.Add(MeshShape.Quad, Color.White, size: 4).Get<Material>().RenderTarget = watcher.Path;
        stage.Expect(Red, new Vector3(-1, 1, 0));
        stage.Expect(Color.Black, new Vector3(-1, -1, 0));
        stage.Expect(Color.Black, new Vector3(1, 1, 0));
    }

    [Fact]
    public void A_lens_blurs_only_what_is_out_of_focus_or_moving()
    {
        using var stage = new Stage(Front);
        var quad = stage.Add(MeshShape.Quad, Color.White, size: 2);
        int Blurred(Lens lens)
        {
            stage.Camera.Set(lens);
            return stage.Game.Draw().AllColors().Count(color => color.R is > 0.05f and < 0.95f);
        }

        var sharp = new Lens { Antialias = false, Samples = 8 };
        Assert.Equal(0, Blurred(sharp with { Aperture = 0.3f, FocusDistance = 6, MotionBlur = 1 }));
        Assert.True(Blurred(sharp with { Aperture = 0.3f, FocusDistance = 3 }) > 200);
        Assert.InRange(Blurred(sharp with { Antialias = true }), 50, 130);
        stage.App.AddSystem(Phase.Update, _ => quad.Get<Transform3D>().Position.X += 0.5f);
        stage.Game.Tick(2);
        Assert.True(Blurred(sharp with { MotionBlur = 1 }) > 200);
    }

    [Fact]
    public void The_normals_view_colours_faces_by_the_way_they_face()
    {
        using var stage = new Stage(new Vector3(-3, 3, 4));
        stage.Camera.Get<Camera3D>().Debug = DebugView.Normals;
        stage.Add(new Mesh3D { Size = new Vector3(2) });
        stage.Expect(new Color(0.5f, 1, 0.5f), Vector3.UnitY);
        stage.Expect(new Color(0, 0.5f, 0.5f), -Vector3.UnitX);
    }

    [Fact]
    public void An_override_is_drawn_at_a_new_size_without_a_tick()
    {
        using var stage = new Stage();
        stage.Add(MeshShape.Box, Red, new Vector3(50, 0, 0));
        stage.Game.Draw();
        stage.App.Screen.Size = new Vector2I(33, 17);
        stage.App.Graphics3D.Override =
            new View3D(new Camera3D(), Matrix4x4.CreateTranslation(50, 0, 2), stage.App.Screen.Size);
        var picture = stage.Game.Draw();
        Assert.Equal((33, 17, Red), (picture.Width, picture.Height, picture.At(16, 8)));
    }
}
