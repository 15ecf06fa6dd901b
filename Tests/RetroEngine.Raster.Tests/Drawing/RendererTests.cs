namespace RetroEngine.Raster.Tests;

public sealed class RendererTests
{
    public static TheoryData<PrimitiveType> Types => [.. Enum.GetValues<PrimitiveType>()];

    [Theory]
    [MemberData(nameof(Types))]
    public void Immediate_vertices_arrays_indices_and_meshes_draw_the_same(PrimitiveType type)
    {
        var vertices = new Dice((int)type).Vertices(701, 0.9f);
        Vector3[] positions = [.. vertices.Select(vertex => vertex.Position.AsVector3() / 2)];
        Vector4[] colors = [.. vertices.Select(vertex => vertex.Color)];
        uint[] Draw(Action<Renderer> draw)
        {
            using var renderer = new Renderer(new Framebuffer(40, 40))
            {
                Blend = BlendState.Alpha,
                Shading = Shading.Flat,
            };
            draw(renderer);
            return renderer.Target.Pixels();
        }

        var expected = Draw(r =>
            r.Draw(type, vertices.Select((vertex, i) => vertex with { Position = new(positions[i], 1) })));
        int[] backwards = [.. Enumerable.Range(0, 701).Reverse()];
        Assert.Contains(expected, pixel => pixel != 0);
        Assert.Equal(expected, Draw(r => r.Draw(type, new VertexArrays(positions, colors: colors))));
        Assert.Equal(expected, Draw(r => r.Draw(new Mesh(type, new VertexArrays(positions, colors: colors)))));
        Assert.Equal(
            expected,
            Draw(r =>
                r.Draw(type, new VertexArrays([.. positions.Reverse()], colors: [.. colors.Reverse()]), backwards)));
    }

    [Fact]
    public void A_material_may_change_between_vertices()
    {
        using var renderer = Scenes.Flat(3, 1);
        renderer.Lighting = new LightingState { Ambient = default };
        renderer.Begin(PrimitiveType.Points);
        for (int x = 0; x < 3; x++)
        {
            renderer.Material = new SurfaceMaterial { Emission = Vector4.Zero.WithElement(x, 1) };
            renderer.Vertex(new Vector3(x + 0.5f, 0.5f, 0));
        }

        renderer.End();
        Assert.Equal([Pictures.Red, Pictures.Green, Pictures.Blue], renderer.Target.Pixels());
    }

    [Fact]
    public void A_list_draws_the_lists_in_it_under_their_transforms()
    {
        using var renderer = Scenes.Flat(4, 1);
        var dot = new Mesh(PrimitiveType.Points, new VertexArrays([new(0.5f, 0.5f, 0)]));
        var inner = new DisplayList().Add(dot).Add(r => r.Color = new Vector4(1, 0, 0, 1));
        var outer = new DisplayList().Add(inner).Add(inner, Matrix4x4.CreateTranslation(2, 0, 0));
        renderer.Draw(outer);

        Assert.Equal([Pictures.White, Pictures.Black, Pictures.Red, Pictures.Black], renderer.Target.Pixels());
        Assert.Equal(Matrix4x4.Identity, renderer.ModelView.Current);
        Assert.Throws<ArgumentException>(() => inner.Add(outer));
    }

    [Fact]
    public void Misuse_throws_and_leaves_the_renderer_usable()
    {
        using var renderer = Scenes.Flat();
        Assert.Throws<InvalidOperationException>(renderer.End);
        Assert.Throws<InvalidOperationException>(renderer.PopState);
        Assert.Throws<InvalidOperationException>(renderer.ModelView.Pop);
        Assert.Throws<InvalidOperationException>(() => renderer.Vertex(Vector3.Zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => renderer.SetLight(8, new LightSource()));
        Assert.Throws<ArgumentException>(() => renderer.Draw(PrimitiveType.Lines, new VertexArrays([default]), [0, 1]));
        Assert.Throws<ArgumentException>(() =>
            renderer.Draw(PrimitiveType.Lines, new VertexArrays([default, default], [default])));
        Assert.Throws<ArgumentOutOfRangeException>(() => renderer.Begin((PrimitiveType)99));
        Assert.Throws<ArgumentNullException>(() => renderer.DrawCurve(default, new GridAxis(4)));
        renderer.Begin(PrimitiveType.Points);
        Assert.Throws<InvalidOperationException>(() => renderer.Clear(Vector4.One));
        renderer.End();

        renderer.Rectangle(0, 0, 4, 4);
        Assert.Equal(Pictures.White, renderer.At(1, 1));
        renderer.Dispose();
        Assert.Throws<ObjectDisposedException>(() => renderer.Rectangle(0, 0, 4, 4));
    }

    [Fact]
    public void Settings_outside_their_enums_touch_nothing_outside_the_picture()
    {
        for (int odd = -2; odd < 40; odd += 3)
        {
            var dice = new Dice(odd);
            using var renderer = Scenes.Flat();
            renderer.Scissor = new PixelRect(0, 0, 16, 32);
            renderer.FrontMode = (PolygonMode)odd;
            renderer.BackMode = (PolygonMode)(-odd);
            renderer.Texture = dice.Texture();
            renderer.Sampler = new Sampler((TextureFilter)odd, (MipmapFilter)odd, (TextureWrap)odd);
            renderer.Blend = new BlendState((BlendFactor)odd, (BlendFactor)odd, (BlendEquation)odd);
            renderer.TexCoords = new(new((TexCoordSource)odd), default);
            renderer.Projection.LoadIdentity();
            renderer.Draw(PrimitiveType.Triangles, dice.Vertices(30, 2));
            Assert.All(Enumerable.Range(0, 32), y => Assert.Equal(Pictures.Black, renderer.At(16, y)));
        }
    }

    [Fact]
    public void More_than_the_queue_holds_is_painted_in_passes()
    {
        using var renderer = Scenes.Flat(200, 200);
        for (int i = 0; i < 40_000; i++)
        {
            renderer.ColorMask = i % 2 == 0 ? ColorChannels.Red : ColorChannels.Green;
            renderer.Rectangle(i % 200, i / 200, i % 200 + 1, i / 200 + 1);
        }

        Assert.Equal(
            Enumerable.Range(0, 40_000).Select(i => i % 2 == 0 ? Pictures.Red : Pictures.Green),
            renderer.Target.Pixels());
        Assert.InRange(renderer.Statistics.Passes, 2, 10);
    }

    [Fact]
    public void Statistics_count_what_was_submitted_and_what_was_left()
    {
        using var renderer = Scenes.Flat();
        renderer.Rectangle(0, 0, 4, 4);
        renderer.Rectangle(50, 0, 54, 4);
        renderer.Depth = DepthState.Less;
        renderer.Rectangle(0, 0, 4, 4);
        renderer.Finish();
        Assert.Equal(
            new RenderStatistics(Draws: 3, Primitives: 6, Triangles: 2, Sprites: 1, Passes: 1),
            renderer.Statistics);
    }

    [Fact]
    public void A_frame_that_is_busier_than_any_before_allocates_nothing()
    {
        using var renderer = Scenes.Flat();
        var texture = new Texture(2, 2);
        var positions = new Vector3[3000];
        int[] indices = [.. Enumerable.Range(0, positions.Length)];
        renderer.Sampler = Sampler.Bilinear;
        void Frame(int draws, int vertices)
        {
            for (int i = 0; i < draws; i++)
            {
                renderer.Texture = i % 2 == 0 ? texture : null;
                renderer.Material = new SurfaceMaterial { Shininess = i };
                renderer.DrawSprites([new(default, new(2), default, new(2), Vector4.One)]);
                renderer.Rectangle(0, 0, 2, 2);
            }

            renderer.Draw(PrimitiveType.TriangleFan, new VertexArrays(positions.AsSpan(0, vertices)));
            renderer.Draw(PrimitiveType.Triangles, new VertexArrays(positions), indices.AsSpan(0, vertices));
            renderer.Finish();
        }

        Frame(2, 300);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Frame(3000, 3000);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void A_steady_frame_allocates_nothing()
    {
        using var workers = new WorkerPool(2);
        using var renderer = Scenes.Flat(64, 64, workers);
        Vector3[] positions = [new(1, 1, 0), new(60, 5, 0), new(9, 50, 3)];
        var mesh = new Mesh(PrimitiveType.Triangles, new VertexArrays(positions));
        var texture = new Texture(16, 16, mipmaps: true);
        var pixels = new byte[64 * 64 * 4];
        void Frame()
        {
            renderer.PushState();
            renderer.Clear(Vector4.UnitW, 1, 0);
            renderer.Texture = texture;
            renderer.Sampler = Sampler.Trilinear;
            renderer.Fog = new FogState();
            renderer.Lighting = new LightingState();
            renderer.Bump = new BumpMap(texture);
            renderer.Scissor = new PixelRect(1, 1, 50, 50);
            renderer.Logic = LogicOperation.Or;
            renderer.DepthRange = (0, 0.5f);
            renderer.TexCoords = TexCoordGeneration.SphereMap;
            renderer.SetLight(0, new LightSource());
            renderer.SetClipPlane(0, new Plane(1, 0, 0, -5));
            mesh.Update(new VertexArrays(positions));
            renderer.Draw(mesh);
            renderer.Draw(PrimitiveType.LineLoop, new VertexArrays(positions), [0, 1, 2]);
            renderer.Rectangle(0, 0, 9, 9);
            renderer.DrawSprites([new(default, new(8), default, new(8), Vector4.One)]);
            renderer.Accumulate(AccumulateOperation.Load, 1);
            renderer.PopState();
            texture.CopyFrom(renderer.Target, new PixelRect(0, 0, 16, 16));
            renderer.Target.ReadPixels(pixels);
        }

        Assert.Equal(0, Allocations.Of(Frame));
    }
}
