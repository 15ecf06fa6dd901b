namespace RetroEngine.Raster;

/// <summary>Draws a few pixels under every setting, which compiles the small methods around the stages.</summary>
internal static class Rehearsal
{
    public static void Run()
    {
        using var r = new Renderer(new Framebuffer(8, 8));
        var texture = new Texture(2, 2, new byte[16], mipmaps: true);
        var vertices = new VertexArrays([new(-1, -1, 0), new(1, -1, 0), new(0, 1, -2)]);
        var mesh = new Mesh(PrimitiveType.Triangles, vertices);
        r.PushState();
        r.Clear(Vector4.One, 1, 0);
        (r.Texture, r.Sampler, r.Blend, r.Depth) = (texture, Sampler.Trilinear, BlendState.Alpha, DepthState.Less);
        (r.Lighting, r.Material, r.Normals) = (new LightingState(), new SurfaceMaterial(), NormalScaling.Normalize);
        (r.Fog, r.Cull, r.FrontIsClockwise, r.DepthRange) = (new FogState(), Faces.Back, false, (0, 1));
        (r.Viewport, r.Scissor, r.ColorMask) = (r.Target.Bounds, r.Target.Bounds, ColorChannels.All);
        r.SetLight(0, new LightSource { SpotCutoff = 45 });
        r.SetClipPlane(0, new Plane(1, 0, 0, 0));
        r.Draw(mesh);
        r.DrawSprites([new SpriteQuad(default, Vector2.One, default, Vector2.One, Vector4.One)]);

        (r.Stencil, r.AlphaTest) = (new StencilState(Comparison.Always, 0), new AlphaTest(Comparison.Less, 1));
        (r.Dither, r.VertexSnap, r.AffineWarp, r.Logic) = (Dither.Rgb555, 1, 1, LogicOperation.Or);
        (r.Shading, r.Bump, r.TexCoords) = (Shading.Phong, new BumpMap(texture), TexCoordGeneration.SphereMap);
        r.TextureEnvironment = new TextureEnvironment(TextureFunction.Add);
        r.Draw(PrimitiveType.Triangles, vertices);

        (r.FrontMode, r.BackMode, r.PolygonOffset) = (PolygonMode.Line, PolygonMode.Point, new PolygonOffset(1, 1));
        (r.Lines, r.Points) = (new LineStyle(1, Smooth: true, Stippled: true), new PointStyle(1));
        r.Draw(PrimitiveType.Triangles, vertices, [0, 1, 2]);
        r.Accumulate(AccumulateOperation.Load, 1);
        r.PopState();
        mesh.Update(vertices);
        texture.CopyFrom(r.Target, new PixelRect(0, 0, 2, 2));
    }
}
