using static RetroEngine.Tests.Stage;

namespace RetroEngine.Tests;

public class FrameTests
{
    public static TheoryData<string> Examples =>
    [
        "mirrors", "shadows", "lights", "shading", "csg", "halos", "cross-section", "wireframe", "sky", "render-target",
        "split-screen", "motion-blur", "statistics", "debug-views",
    ];

    [Theory]
    [MemberData(nameof(Examples))]
    [InlineData("looks", "ps1")]
    [InlineData("looks", "n64")]
    [InlineData("looks", "dos")]
    public void A_steady_frame_allocates_nothing(string example, string? look = null)
    {
        var content = new FolderSource(Repository.PathOf($"Content/Examples/{example}"));
        var options = new AppOptions { Content = content, Look = look, Threads = 1, Size = new Vector2I(80, 60) };
        using var app = new App(options);
        app.Time.Scale = 0;
        void Frame()
        {
            app.Tick();
            app.Draw(0.5f);
            _ = app.Screen.Pixels;
        }

        Assert.Equal(0, Allocations.Of(Frame, rounds: 10));
    }

    [Fact]
    public void Meshes_and_mirrors_that_come_into_view_late_allocate_nothing()
    {
        using var stage = new Stage();
        stage.Add(MeshShape.Sphere, Red);
        stage.Add(new Light3D { Shadows = true }, new Vector3(100, 5, 0));
        stage.Add(new Mesh3D { Size = new Vector3(8, 0.1f, 8) }, new Vector3(100, -1, 0))
            .Set(new Mirror()).Set(new ShadowPlane());
        for (int i = 0; i < 100; i++)
        {
            stage.Add(new Mesh3D { Shape = MeshShape.Cone, Segments = 3 + (i % 5) }, new Vector3(100, i / 50f, 0));
        }

        // The rasterizer's own buffers grow with what it is given, so the engine's part is measured before it starts.
        stage.Game.Tick(2).Draw();
        long before = 0;
        long allocated = -1;
        stage.App.AddSystem(Phase.Draw, _ => before = GC.GetAllocatedBytesForCurrentThread(), DrawOrder.World3D - 1);
        stage.App.Graphics3D.Drawing += pass =>
            allocated = pass.IsReflection ? allocated : GC.GetAllocatedBytesForCurrentThread() - before;
        stage.Game.Draw();
        stage.Camera.Get<Transform3D>().Position.X = 100;
        stage.Game.Tick().Draw();
        Assert.Equal(0, allocated);
    }

    [Fact]
    public void Meshes_out_of_view_are_not_submitted()
    {
        using var stage = new Stage();
        stage.Add(MeshShape.Box, Red);
        stage.Game.Draw();
        var alone = stage.App.Screen.Statistics;
        for (int i = 0; i < 200; i++)
        {
            stage.Add(MeshShape.Sphere, Green, new Vector3(i % 2 == 0 ? 40 : -40, 0, i / 10f));
        }

        stage.Game.Draw();
        Assert.Equal(alone, stage.App.Screen.Statistics);
    }

    [Theory]
    [InlineData("move")]
    [InlineData("move its parent")]
    [InlineData("grow")]
    [InlineData("deform")]
    public void A_mesh_that_was_still_and_unseen_shows_once_it_changes(string change)
    {
        using var stage = new Stage();
        var geometry = new MeshGeometry([Vector3.Zero, Vector3.UnitX, Vector3.UnitY]);
        var parent = stage.Add(new Visibility());
        var node = stage.Add(new Mesh3D { Mesh = change == "deform" ? new(geometry) : null }, new Vector3(50, 0, 0))
            .Set(Unlit(Red));
        node.Reparent(parent);
        stage.Game.Tick(3);
        Assert.Equal(0, stage.Count(Red));
        switch (change)
        {
            case "grow":
                node.Get<Mesh3D>().Size.X = 200;
                break;
            case "deform":
                geometry.Update([new(-52, 0, 0), Vector3.UnitX, new(-52, 2, 0)]);
                break;
            default:
                (change == "move" ? node : parent).Get<Transform3D>().Position.X -= 50;
                break;
        }

        stage.Game.Tick(3);
        Assert.NotEqual(0, stage.Count(Red));
        node.Free();
        Assert.Equal(0, stage.Count(Red));
    }

    [Fact]
    public void A_frame_between_ticks_shows_a_mesh_part_of_the_way()
    {
        using var stage = new Stage(new Vector3(0, 0, 6));
        var node = stage.Add(MeshShape.Box, Red, new Vector3(-30, 0, 0));
        stage.Game.Tick(2);
        stage.App.AddSystem(Phase.Update, _ => node.Get<Transform3D>().Position.X = 30);
        stage.Game.Tick().App.Draw(0.5f);
        Assert.Equal(Red, stage.App.Screen.Screenshot().At(64, 48));
    }

    [Fact]
    public void Extreme_values_in_any_field_leave_the_rest_of_the_scene_drawn()
    {
        float[] extremes = [0, -1, 1e-30f, 1e30f, -1e30f, float.NaN, float.PositiveInfinity];
        var random = new Random(1);
        float Any() => random.Next(3) == 0 ? extremes[random.Next(extremes.Length)] : random.NextSingle() * 3;
        Vector3 AnyVector() => new(Any(), Any(), Any());
        using var stage = new Stage();
        stage.Add(MeshShape.Box, Red);
        var before = stage.Game.Draw();
        for (int i = 0; i < 400; i++)
        {
            var node = stage.Add(new Mesh3D
            {
                Shape = (MeshShape)(i % 11),
                Size = AnyVector(),
                Segments = random.Next(-2, 12),
                Billboard = (Billboard)random.Next(3),
                Profile = [AnyVector().AsVector2(), AnyVector().AsVector2()],
                Points = [.. Enumerable.Range(0, random.Next(15, 18)).Select(_ => AnyVector())],
            });
            node.Set(new Transform3D { Position = AnyVector(), Scale = AnyVector() })
                .Set(new Material { UvMode = (UvMode)(i % 3), Style = (MaterialStyle)(i / 11 % 3), LineWidth = Any() })
                .Set(new Mirror { Strength = Any(), Depth = random.Next(-1, 12) })
                .Set(new ShadowPlane { Opacity = Any() })
                .Set(new Halo { Width = Any() })
                .Set(new Lens { Samples = 2 - (i % 9), Aperture = Any(), FocusDistance = Any(), MotionBlur = Any() })
                .Set(new CrossSection { Normal = AnyVector(), Offset = Any() })
                .Set(new Fog { Start = Any(), End = Any() })
                .Set(new Light3D { Kind = (LightKind)(i / 3 % 3), Range = Any(), Energy = Any(), Shadows = true })
                .Set(new Camera3D { Fov = Any(), Near = Any(), Far = Any(), Viewport = new(0.5f, 0, Any(), Any()) });
            stage.Game.Draw();
            node.Free();
        }

        Assert.Equal(before.Pixels, stage.Game.Draw().Pixels);
    }

    [Fact]
    public void Components_that_were_never_constructed_are_drawn_without_harm()
    {
        using var stage = new Stage();
        stage.Add(MeshShape.Box, Red);
        for (int i = 0; i <= (int)MeshShape.Patch; i++)
        {
            stage.Add(default(Mesh3D) with { Shape = (MeshShape)i }, new Vector3(3, 0, 0))
                .Set(default(Material)).Set(default(Mirror)).Set(default(ShadowPlane)).Set(default(Halo))
                .Set(default(CrossSection)).Set(default(Light3D)).Set(default(Sky)).Set(default(RenderTarget))
                .Set(default(Particles3D) with { Emitting = true }).Set(default(Morph));
        }

        stage.Camera.Set(default(Lens));
        stage.App.Tree.Scene.AddChild("Flat")
            .Set(default(Sprite2D)).Set(default(AnimatedSprite2D)).Set(default(NinePatch2D)).Set(default(Label2D))
            .Set(default(Shape2D) with { Shape = ShapeKind2D.Polygon }).Set(default(Canvas2D)).Set(default(Camera2D))
            .Set(default(Parallax2D)).Set(default(CanvasItem)).Set(default(Particles2D) with { Emitting = true });
        stage.Game.Tick(2);
        stage.Expect(Red, Vector3.Zero);
    }
}
