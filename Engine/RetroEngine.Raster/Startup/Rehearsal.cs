namespace RetroEngine.Raster;

/// <summary>Draws a few pixels under every setting, which compiles the small methods around the stages.</summary>
internal static class Rehearsal
{
    public static void Run()
    {
        using var renderer = new Renderer(new Framebuffer(8, 8));
        var texture = new Texture(2, 2, new byte[16], mipmaps: true);
        var vertices = new VertexArrays([new(-1, -1, 0), new(1, -1, 0), new(0, 1, -2)]);
        var mesh = new Mesh(PrimitiveType.Triangles, vertices);
        renderer.PushState();
        renderer.Clear(Vector4.One, 1, 0);

        SetUsualState(renderer, texture);
        renderer.Draw(mesh);
        renderer.DrawSprites([new SpriteQuad(default, Vector2.One, default, Vector2.One, Vector4.One)]);

        SetRareState(renderer, texture);
        renderer.Draw(PrimitiveType.Triangles, vertices);

        SetOutlines(renderer);
        renderer.Draw(PrimitiveType.Triangles, vertices, [0, 1, 2]);

        renderer.Accumulate(AccumulateOperation.Load, 1);
        renderer.PopState();
        mesh.Update(vertices);
        texture.CopyFrom(renderer.Target, new PixelRect(0, 0, 2, 2));
    }

    private static void SetUsualState(Renderer renderer, Texture texture)
    {
        renderer.Texture = texture;
        renderer.Sampler = Sampler.Trilinear;
        renderer.Blend = BlendState.Alpha;
        renderer.Depth = DepthState.Less;
        renderer.Lighting = new LightingState();
        renderer.Material = new SurfaceMaterial();
        renderer.Normals = NormalScaling.Normalize;
        renderer.Fog = new FogState();
        renderer.Cull = Faces.Back;
        renderer.FrontIsClockwise = false;
        renderer.DepthRange = (0, 1);
        renderer.Viewport = renderer.Target.Bounds;
        renderer.Scissor = renderer.Target.Bounds;
        renderer.ColorMask = ColorChannels.All;
        renderer.SetLight(0, new LightSource { SpotCutoff = 45 });
        renderer.SetClipPlane(0, new Plane(1, 0, 0, 0));
    }

    private static void SetRareState(Renderer renderer, Texture texture)
    {
        renderer.Stencil = new StencilState(Comparison.Always, 0);
        renderer.AlphaTest = new AlphaTest(Comparison.Less, 1);
        renderer.Dither = Dither.Rgb555;
        renderer.VertexSnap = 1;
        renderer.AffineWarp = 1;
        renderer.Logic = LogicOperation.Or;
        renderer.Shading = Shading.Phong;
        renderer.Bump = new BumpMap(texture);
        renderer.TexCoords = TexCoordGeneration.SphereMap;
        renderer.TextureEnvironment = new TextureEnvironment(TextureFunction.Add);
    }

    private static void SetOutlines(Renderer renderer)
    {
        renderer.FrontMode = PolygonMode.Line;
        renderer.BackMode = PolygonMode.Point;
        renderer.PolygonOffset = new PolygonOffset(1, 1);
        renderer.Lines = new LineStyle(1, Smooth: true, Stippled: true);
        renderer.Points = new PointStyle(1);
    }
}
