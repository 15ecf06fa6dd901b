using static RetroEngine.Tests.Stage;

namespace RetroEngine.Tests;

public class PlaneTests
{
    // Of 3072 samples, a few lie on edges.
    private const int MaxWrongPixels = 4;

    private static readonly Color Grey = new(0.5f, 0.5f, 0.5f);
    private static readonly Light3D Lamp = new() { Shadows = true };

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    // The first seed is left out: once its turns are baked, its sun lies within a plane's tolerance and casts nothing.
    public static TheoryData<int> FewSeeds => [.. Enumerable.Range(2, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Mirrors_and_shadows_on_any_planes_match_a_ray_tracer(int seed)
    {
        using var scene = new RandomPlanes(seed);
        Assert.InRange(scene.CountWrongPixels(), 0, MaxWrongPixels);
    }

    [Theory]
    [MemberData(nameof(FewSeeds))]
    public void Planes_that_their_parents_shear_match_a_ray_tracer(int seed)
    {
        using var scene = new RandomPlanes(seed);
        scene.Nest();
        Assert.InRange(scene.CountWrongPixels(), 0, MaxWrongPixels);
    }

    [Theory]
    [MemberData(nameof(FewSeeds))]
    public void Planes_without_perspective_match_a_ray_tracer(int seed)
    {
        using var scene = new RandomPlanes(seed);
        scene.Stage.Camera.Get<Camera3D>().OrthographicSize = 8;
        Assert.InRange(scene.CountWrongPixels(), 0, MaxWrongPixels);
    }

    [Theory]
    [MemberData(nameof(FewSeeds))]
    public void Planes_that_slope_within_their_meshes_match_a_ray_tracer(int seed)
    {
        using var scene = new RandomPlanes(seed);
        scene.BakeTurns();
        Assert.InRange(scene.CountWrongPixels(), 0, MaxWrongPixels);
    }

    [Fact]
    public void A_ramp_receives_shadows_on_its_slope()
    {
        using var stage = new Stage();
        stage.Add(new Mesh3D { Shape = MeshShape.Wedge, Size = new Vector3(6, 2, 6) })
            .Set(Unlit(Color.White)).Set(new ShadowPlane());
        stage.Add(MeshShape.Box, Red, new Vector3(0, 3, 0));
        stage.Add(Lamp with { Kind = LightKind.Directional }, rotation: new Vector3(-90, 0, 0));
        stage.Expect(Grey, Vector3.Zero);
        stage.Expect(Color.White, new Vector3(2, 0, 0));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_shadow_falls_once_on_a_plane_that_lies_in_another(bool isMirror)
    {
        using var stage = new Stage();
        stage.AddFloor().Set(new ShadowPlane());
        stage.Add(MeshShape.Plane, Color.White, new Vector3(2, 0, 0), size: 4)
            .Set(new ShadowPlane()).Set(new Mirror { Strength = isMirror ? 0.001f : 0 })
            .Get<Material>().Decal = !isMirror;
        stage.Add(MeshShape.Box, Red, new Vector3(0, 3, 0), size: 2);
        stage.Add(Lamp with { Kind = LightKind.Directional }, rotation: new Vector3(-90, 0, 0));
        stage.Expect(Grey, new Vector3(-0.5f, 0, 0));
        stage.Expect(Grey, new Vector3(0.5f, 0, 0));
    }

    [Fact]
    public void A_slab_reflects_and_receives_on_its_top_only()
    {
        using var stage = new Stage();
        stage.Add(new Mesh3D { Size = new Vector3(6, 1, 6) }, new Vector3(0, -0.5f, 0))
            .Set(Unlit(Color.White)).Set(new Mirror()).Set(new ShadowPlane());
        stage.Add(MeshShape.Box, Red, new Vector3(0, 1.5f, 0));
        stage.Add(Lamp with { Kind = LightKind.Directional }, rotation: new Vector3(-45, -90, 0));

        stage.Expect(new Color(1, 0.5f, 0.5f), new Vector3(0, -1.5f, 0));
        stage.Expect(new Color(0.25f, 0.25f, 0.25f), new Vector3(1.5f, 0, 0));
        stage.Expect(Color.White, new Vector3(2, -0.5f, 3));
    }

    [Fact]
    public void A_thin_upright_box_reflects_on_the_side_that_faces_the_camera()
    {
        using var stage = new Stage(new Vector3(0, 0, -8));
        stage.Add(new Mesh3D { Size = new Vector3(8, 6, 0.2f) }).Set(new Mirror { Strength = 1 });
        stage.Add(MeshShape.Box, Red, new Vector3(2, 0, -3));
        stage.Expect(Red, new Vector3(2, 0, 2.8f));
    }

    [Fact]
    public void A_mirror_that_lies_in_a_floor_shows_over_it()
    {
        using var stage = new Stage(new Vector3(2, 3, 5));
        stage.Add(MeshShape.Plane, Red, size: 3).Set(new Mirror());
        int alone = stage.Count(new Color(0.5f, 0, 0));
        stage.AddFloor();
        Assert.Equal(alone, stage.Count(new Color(0.5f, 0, 0)));
        Assert.NotEqual(0, alone);
    }

    [Fact]
    public void A_plane_scaled_to_no_height_is_still_lit_and_shadowed()
    {
        using var stage = new Stage();
        stage.Add(new SceneEnvironment { Ambient = Color.Black });
        stage.AddFloor().Set(new Material()).Set(new ShadowPlane()).Get<Transform3D>().Scale = new Vector3(1, 0, 1);
        stage.Add(MeshShape.Box, Red, new Vector3(0, 2, 0));
        stage.Add(Lamp with { Kind = LightKind.Directional }, rotation: new Vector3(-90, 0, 0));
        stage.Expect(Grey, Vector3.Zero);
        stage.Expect(Color.White, new Vector3(2, 0, 0));
    }

    [Theory]
    [InlineData(true, false, false)]
    [InlineData(false, true, false)]
    [InlineData(false, false, true)]
    public void A_branch_shows_only_where_its_appearance_says(bool direct, bool reflection, bool shadow)
    {
        using var stage = new Stage();
        stage.Add(MeshShape.Plane, Blue, size: 10).Set(new Mirror()).Set(new ShadowPlane { Opacity = 1 });
        stage.Add(Lamp with { Kind = LightKind.Directional }, rotation: new Vector3(-45, -90, 0));
        var model = stage.Add(new Appearance { Direct = direct, Reflection = reflection, Shadow = shadow });
        stage.Add(MeshShape.Box, Red, new Vector3(0, 1.5f, 0)).Reparent(model);

        Assert.Equal(direct, stage.At(new Vector3(0, 1.5f, 0)) == Red);
        Assert.Equal(reflection, stage.At(new Vector3(0, -1.5f, 0)).R > 0);
        Assert.Equal(shadow, stage.At(new Vector3(1.5f, 0, 0)) == Color.Black);
    }

    [Fact]
    public void A_cut_out_casts_the_shadow_of_its_texture()
    {
        using var stage = new Stage();
        stage.AddFloor().Set(new ShadowPlane());
        stage.Add(MeshShape.Plane, Red, new Vector3(0, 3, 0), 2).Get<Material>().Texture =
            Texels(2, 9, 9, 9, 255, 9, 9, 9, 0);
        stage.Add(Lamp with { Kind = LightKind.Directional }, rotation: new Vector3(-90, 0, 0));
        stage.Expect(Grey, new Vector3(-0.5f, 0, 0));
        stage.Expect(Color.White, new Vector3(0.5f, 0, 0));
    }

    [Fact]
    public void A_bulb_round_a_lamp_casts_no_shadow()
    {
        using var stage = new Stage();
        stage.AddFloor().Set(new ShadowPlane());
        stage.Add(MeshShape.Sphere, Red, new Vector3(0, 2, 0)).Set(Lamp);
        Assert.Equal(0, stage.Count(Grey));
    }

    [Fact]
    public void A_room_of_mirrors_is_drawn_a_bounded_number_of_times()
    {
        using var stage = new Stage(new Vector3(1, 1, 2));
        Vector3[] turns = [default, new(90, 0, 0), new(180, 0, 0), new(-90, 0, 0), new(0, 0, 90), new(0, 0, -90)];
        foreach (var turn in turns)
        {
            stage.Add(MeshShape.Plane, Blue, new Vector3(0, -3, 0), 6).Set(new Mirror { Depth = Mirror.MaxDepth })
                .Reparent(stage.Add(new Visibility(), rotation: turn));
        }

        int views = 0;
        stage.App.Graphics3D.Drawing += _ => views++;
        stage.Game.Draw();
        Assert.InRange(views, 20, 60);
    }
}
