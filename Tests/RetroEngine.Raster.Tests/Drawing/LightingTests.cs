namespace RetroEngine.Raster.Tests;

public sealed class LightingTests
{
    [Fact]
    public void Separate_highlights_are_clamped_at_each_pixel_without_a_texture_too()
    {
        using var renderer = Scenes.Flat(33, 1);
        renderer.Lighting = new LightingState { Ambient = default, SeparateSpecular = true };
        renderer.Material = new SurfaceMaterial { Diffuse = Vector4.One, Specular = Vector4.One };
        renderer.SetLight(0, new LightSource());

        // The left end has all of both the diffuse colour and the highlight, and the right end none.
        renderer.Draw(PrimitiveType.Quads, new VertexArrays(
            [new(0, 0, 0), new(33, 0, 0), new(33, 1, 0), new(0, 1, 0)],
            [Vector3.UnitZ, -Vector3.UnitZ, -Vector3.UnitZ, Vector3.UnitZ]));

        Assert.InRange(Pictures.Channel(renderer.At(16, 0), 0), 254, 255);
    }

    [Fact]
    public void Rescaling_keeps_the_length_of_a_normal_along_the_objects_z_however_it_is_turned()
    {
        using var renderer = LitFromTheFront();
        renderer.Normals = NormalScaling.Rescale;
        renderer.ModelView.Rotate(60, Vector3.UnitY);
        renderer.ModelView.Scale(new Vector3(1, 1, 0.25f));

        renderer.Rectangle(-1, -1, 1, 1);

        Assert.InRange(Pictures.Channel(renderer.At(0, 0), 0), 127, 128);
    }

    [Fact]
    public void Normals_follow_the_whole_inverse_of_a_model_view_with_perspective()
    {
        using var renderer = LitFromTheFront();
        renderer.ModelView.Load(Matrix4x4.Identity with { M34 = -1, M43 = 0.5f });

        renderer.Rectangle(-1, -1, 1, 1);

        // The inverse's M33 is 1 / (1 + 0.5).
        Assert.InRange(Pictures.Channel(renderer.At(0, 0), 0), 169, 171);
    }

    [Fact]
    public void A_material_that_is_restored_between_vertices_lights_those_that_follow()
    {
        using var renderer = Scenes.Flat(2, 1);
        renderer.Lighting = new LightingState { Ambient = default };
        renderer.Material = new SurfaceMaterial { Emission = Vector4.UnitX };
        renderer.PushState();
        renderer.Material = new SurfaceMaterial { Emission = Vector4.UnitY };

        renderer.Begin(PrimitiveType.Points);
        renderer.Vertex(new Vector3(0.5f, 0.5f, 0));
        renderer.PopState();
        renderer.Vertex(new Vector3(1.5f, 0.5f, 0));
        renderer.End();

        Assert.Equal([Pictures.Green, Pictures.Red], renderer.Target.Pixels());
    }

    private static Renderer LitFromTheFront()
    {
        var renderer = new Renderer(new Framebuffer(1, 1))
        {
            Lighting = new LightingState { Ambient = default },
            Material = new SurfaceMaterial { Diffuse = Vector4.One },
        };
        renderer.SetLight(0, new LightSource());
        return renderer;
    }
}
