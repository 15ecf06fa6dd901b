namespace RetroEngine.Raster.Tests;

/// <summary>The same bits at every vector width and thread count, whatever is drawn.</summary>
public sealed class SamenessTests
{
    private static readonly float[] _hostile =
    [
        float.NaN, float.PositiveInfinity, float.NegativeInfinity, float.MaxValue, -1e30f, 1e9f, 40_000, 1e-42f, 0,
        -0f,
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_width_and_thread_count_draws_the_same_bits(bool hostile)
    {
        using var workers = new WorkerPool(5);
        for (int seed = 0; seed < 120; seed++)
        {
            var expected = Draw(seed, hostile, VectorStages.Supported.Last(), null);
            Assert.Contains(expected, pixel => pixel != expected[0]);
            foreach (var stages in VectorStages.Supported)
            {
                Assert.True(expected.SequenceEqual(Draw(seed, hostile, stages, workers)), $"seed {seed} on {stages}");
            }
        }
    }

    [Fact]
    public void A_scissor_does_not_move_the_depth_of_a_triangle()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var dice = new Dice(seed);
            using var renderer = new Renderer(new Framebuffer(80, 60))
            {
                Depth = DepthState.Less,
                Color = Vector4.UnitX,
            };
            var triangle = dice.Vertices(3, 2).Select(vertex => vertex with { Color = Vector4.UnitX }).ToArray();
            renderer.Draw(PrimitiveType.Triangles, triangle);
            var first = renderer.Target.Pixels();

            renderer.Scissor = dice.Area(80, 60);
            renderer.Depth = new DepthState(Comparison.NotEqual);
            renderer.Draw(PrimitiveType.Triangles, triangle.Select(vertex => vertex with { Color = Vector4.One }));

            Assert.Equal(first, renderer.Target.Pixels());
        }
    }

    private static (uint Color, float Depth, byte Stencil)[] Draw(
        int seed,
        bool hostile,
        VectorStages stages,
        WorkerPool? workers)
    {
        var dice = new Dice(seed);
        float Spoil(float value) => hostile && dice.OneIn(12) ? dice.OneOf(_hostile) : value;
        Vector4 SpoilAll(Vector4 value) => new(Spoil(value.X), Spoil(value.Y), Spoil(value.Z), Spoil(value.W));

        var target = new Framebuffer(dice.OneOf(33, 80), dice.OneOf(31, 100));
        using var renderer = new Renderer(target, workers, stages);
        renderer.Rectangle(0, 0, 1, 1);
        for (int draw = 0; draw < 10; draw++)
        {
            dice.SetState(renderer);
            dice.SetExtras(renderer);
            renderer.ModelView.Scale(SpoilAll(Vector4.One).AsVector3());
            renderer.Lines = renderer.Lines with { Width = Spoil(renderer.Lines.Width) };
            renderer.Points = renderer.Points with { Size = Spoil(renderer.Points.Size) };
            renderer.Sampler = renderer.Sampler with
            {
                LevelBias = Spoil(0),
                MinLevel = Spoil(-9),
                MaxLevel = Spoil(9),
            };
            renderer.Fog = renderer.Fog with { Density = Spoil(0.3f), End = Spoil(5) };
            renderer.Material = renderer.Material with { Shininess = Spoil(9) };
            renderer.VertexSnap = Spoil(renderer.VertexSnap);
            renderer.AffineWarp = Spoil(renderer.AffineWarp);
            var type = dice.Any<PrimitiveType>();
            var vertices = dice.Vertices(dice.OneOf(5, 24, 300), dice.OneOf(0.2f, 2.5f));
            renderer.Draw(type, vertices.Select(vertex => vertex with
            {
                Position = SpoilAll(vertex.Position),
                Normal = SpoilAll(vertex.Normal.AsVector4()).AsVector3(),
                Color = SpoilAll(vertex.Color),
                TexCoord = SpoilAll(vertex.TexCoord),
            }));
            Vector4 place = SpoilAll(dice.Color() * 30), source = SpoilAll(dice.Color() * 6);
            var tint = SpoilAll(dice.Color());
            renderer.DrawSprites(
                [new(place.AsVector2(), new(place.Z, place.W), source.AsVector2(), new(source.Z, source.W), tint)]);
            var anchor = new PixelAnchor(SpoilAll(dice.Color() * 30).AsVector3(), dice.Color());
            renderer.DrawBitmap(anchor, 9, 4, dice.Bytes(8));
            renderer.DrawPixels(anchor, 3, 2, dice.Bytes(24), SpoilAll(dice.Color() * 4).AsVector2());
        }

        var places = Enumerable
            .Range(0, target.Width * target.Height)
            .Select(at => (X: at % target.Width, Y: at / target.Width));
        return
        [
            .. places.Select(at =>
                (renderer.At(at.X, at.Y), target.DepthAt(at.X, at.Y), target.StencilAt(at.X, at.Y))),
        ];
    }
}
