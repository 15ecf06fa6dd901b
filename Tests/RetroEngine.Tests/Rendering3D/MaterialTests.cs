using static RetroEngine.Tests.Stage;

namespace RetroEngine.Tests;

public class MaterialTests
{
    private static readonly Vector3 Front = new(0, 0, 6);

    [Fact]
    public void A_mesh_with_no_material_light_or_environment_is_shaded()
    {
        using var stage = new Stage(new Vector3(3, 3, 4));
        stage.Add(new Mesh3D { Size = new Vector3(2) });
        float[] faces = [.. new[] { Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ }.Select(face => stage.At(face).R)];
        Assert.All(faces, shade => Assert.InRange(shade, 0.2f, 0.9f));
        Assert.Equal(3, faces.Distinct().Count());
    }

    [Fact]
    public void A_chosen_ambient_light_is_the_only_light()
    {
        using var stage = new Stage();
        stage.Add(new SceneEnvironment { Ambient = Color.White, Background = Blue });
        stage.Add(new Mesh3D()).Set(new Material { Color = new Color(0.4f, 0.2f, 0) });
        stage.Expect(new Color(0.4f, 0.2f, 0), Vector3.Zero);
        stage.Expect(Blue, new Vector3(3, 0, 0));
    }

    [Fact]
    public void Each_mesh_gets_the_lights_that_matter_most_to_it()
    {
        using var stage = new Stage(Front);
        stage.Add(new SceneEnvironment { Ambient = Color.Black });
        foreach (var (x, color) in new[] { (-3, Red), (3, Green) })
        {
            stage.Add(new Mesh3D { Shape = MeshShape.Quad }, new Vector3(x, 0, 0)).Set(new Material());
            for (int i = 0; i < 8; i++)
            {
                stage.Add(new Light3D { Color = color, Energy = 0.125f }, new Vector3(x, 0, 4));
            }
        }

        stage.Expect(Red, new Vector3(-3, 0, 0), 0.04f);
        stage.Expect(Green, new Vector3(3, 0, 0), 0.04f);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_spotlight_shows_on_a_floor_of_two_triangles(bool isModel)
    {
        using var stage = new Stage();
        var mesh = new MeshGeometry([new(-9, 0, -9), new(-9, 0, 9), new(9, 0, 9), new(9, 0, -9)], [0, 1, 2, 0, 2, 3]);
        stage.Add(new SceneEnvironment { Ambient = Color.Black });
        stage.Add(new Mesh3D { Shape = MeshShape.Plane, Size = new Vector3(18), Mesh = isModel ? new(mesh) : null })
            .Set(new Material());
        stage.Add(new Light3D { Kind = LightKind.Spot, SpotAngle = 20 }, new Vector3(1, 4, 0), new Vector3(-90, 0, 0));
        stage.Expect(Color.White, new Vector3(1, 0, 0), 0.1f);
        stage.Expect(Color.Black, new Vector3(-1.5f, 0, 0));
    }

    [Fact]
    public void A_light_fades_with_distance_and_ends_at_its_range()
    {
        using var stage = new Stage(Front);
        stage.Add(new SceneEnvironment { Ambient = Color.Black });
        stage.Add(new Mesh3D { Shape = MeshShape.Quad });
        var light = stage.Add(new Light3D { Range = 10 });
        float[] shades = [.. new[] { 2, 4, 8, 11 }.Select(z =>
        {
            light.Get<Transform3D>().Position.Z = z;
            return stage.At(Vector3.Zero).R;
        })];
        Assert.Equal(shades.Distinct().OrderDescending(), shades);
        Assert.Equal(0, shades[^1]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Translucent_meshes_are_drawn_from_back_to_front(int redsPlace)
    {
        using var stage = new Stage(Front);
        stage.Add(MeshShape.Quad, Red with { A = 0.5f }, new Vector3(0, 0, redsPlace));
        stage.Add(MeshShape.Quad, Blue with { A = 0.5f });
        stage.Expect(redsPlace > 0 ? new Color(0.5f, 0, 0.25f) : new Color(0.25f, 0, 0.5f), Vector3.Zero);
    }

    [Theory]
    [InlineData(MaterialShading.Unlit)]
    [InlineData(MaterialShading.Smooth)]
    public void Vertex_colours_multiply_the_materials_colour_and_alpha(MaterialShading shading)
    {
        using var stage = new Stage(Front);
        var yellow = new Vector4(1, 1, 0, 1);
        var mesh = new MeshGeometry([new(-1, -1, 0), new(1, -1, 0), new(0, 1, 0)], colors: [yellow, yellow, yellow]);
        stage.Add(new SceneEnvironment { Ambient = Color.White });
        stage.Add(new Mesh3D { Mesh = new(mesh) })
            .Set(new Material { Color = new Color(1, 0.5f, 1, 0.5f), Shading = shading });
        stage.Expect(new Color(0.5f, 0.25f, 0), Vector3.Zero);
    }

    [Fact]
    public void Fog_takes_added_light_to_nothing()
    {
        using var stage = new Stage(Front);
        stage.Add(new Fog { Color = new Color(0, 0, 0.4f), End = 12 });
        stage.Add(MeshShape.Quad, Red).Get<Material>().Blend = MaterialBlend.Additive;
        stage.Expect(new Color(0.5f, 0, 0.4f), Vector3.Zero);
    }

    [Fact]
    public void A_stain_tints_as_far_as_its_colour_and_texels_are_opaque()
    {
        using var stage = new Stage(Front);
        stage.Add(new SceneEnvironment { Background = Color.White });
        var stain = stage.Add(MeshShape.Quad, Red, size: 3);
        stain.Get<Material>().Blend = MaterialBlend.Multiply;
        stain.Get<Material>().Texture = Texels(3, 255, 255, 255, 255, 0, 0, 0, 128, 0, 0, 0, 0);
        stage.Expect(Red, -Vector3.UnitX);
        stage.Expect(new Color(0.5f, 0.5f, 0.5f), Vector3.Zero);
        stage.Expect(Color.White, Vector3.UnitX);
        stain.Get<Material>().Color = Red with { A = 0.5f };
        stage.Expect(new Color(1, 0.5f, 0.5f), -Vector3.UnitX);
    }

    [Fact]
    public void A_texture_stands_upright_and_scrolls()
    {
        using var stage = new Stage(Front);
        var quad = stage.Add(MeshShape.Quad, Color.White, size: 4);
        quad.Get<Material>().Texture = Texels(2, 255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 255, 255);
        quad.Get<Material>().UvScroll = new Vector2(1, 0);
        stage.Expect(Red, new Vector3(-1, 1, 0));
        stage.Expect(Blue, new Vector3(-1, -1, 0));
        stage.Game.Tick(30);
        stage.Expect(Green, new Vector3(-1, 1, 0));
    }

    [Fact]
    public void World_coordinates_repeat_a_texture_each_metre_at_any_size_and_scale()
    {
        using var stage = new Stage(Front);
        var box = stage.Add(new Mesh3D { Size = new Vector3(3, 1, 2) })
            .Set(
                Unlit(Color.White) with { UvMode = UvMode.World, Texture = Texels(2, 255, 0, 0, 255, 0, 255, 0, 255) });
        box.Get<Transform3D>().Scale.X = 2;
        for (int metre = -3; metre < 3; metre++)
        {
            stage.Expect(Red, new Vector3(metre + 0.25f, 0, 1));
            stage.Expect(Green, new Vector3(metre + 0.75f, 0, 1));
        }
    }

    [Fact]
    public void A_decal_covers_the_surface_that_it_lies_in()
    {
        using var stage = new Stage();
        stage.Add(MeshShape.Plane, Red, size: 3).Get<Material>().Decal = true;
        int alone = stage.Count(Red);
        stage.AddFloor();
        Assert.Equal(alone, stage.Count(Red));
        Assert.NotEqual(0, alone);
    }

    [Fact]
    public void A_billboard_faces_a_camera_behind_it()
    {
        using var stage = new Stage(new Vector3(-4, 2, -4));
        var quad = stage.Add(MeshShape.Quad, Red);
        stage.Expect(Color.Black, Vector3.Zero);
        quad.Get<Mesh3D>().Billboard = Billboard.Upright;
        stage.Expect(Red, Vector3.Zero);
    }
}
