namespace RetroEngine.Raster.Tests;

/// <summary>Holds the tuned stages to the plain reference, over seeded random state and geometry.</summary>
public sealed class ReferenceTests
{
    private static Renderer Make(int width, int height, int seed, WorkerPool? workers = null)
    {
        var widths = VectorStages.Supported.ToArray();
        return new Renderer(new Framebuffer(width, height), workers, widths[seed % widths.Length]);
    }

    private static void DrawBoth(Renderer renderer, ReferenceRenderer reference, InputVertex[] vertices)
    {
        renderer.Draw(PrimitiveType.Triangles, vertices);
        for (int i = 0; i < vertices.Length; i += 3)
        {
            reference.Draw(vertices[i], vertices[i + 1], vertices[i + 2]);
        }
    }

    private static int CountWrong(Renderer renderer, ReferenceRenderer reference, int tolerance, int depthTolerance)
    {
        var target = renderer.Target;
        return Enumerable.Range(0, reference.Pixels.Length).Count(at =>
        {
            var (y, x) = Math.DivRem(at, target.Width);
            var expected = reference.Pixels[at];
            return Pictures.Distance(renderer.At(x, y), expected.Color) > tolerance
                || target.StencilAt(x, y) != expected.Stencil
                || Math.Abs(target.DepthAt(x, y) * Framebuffer.MaxDepth - expected.Depth) > depthTolerance;
        });
    }

    [Fact]
    public void Triangles_of_every_size_cover_exactly_the_pixels_that_the_fill_rule_gives()
    {
        for (int seed = 0; seed < 45; seed++)
        {
            var dice = new Dice(seed);
            using var renderer = Make(dice.OneOf(37, 64, 150), dice.OneOf(41, 70), seed);
            var reference = new ReferenceRenderer(renderer);
            renderer.Viewport = new PixelRect(0, 0, 256, 256);
            renderer.Projection.Load(PortableMath.Orthographic(0, 256, 0, 256, -1, 1));
            renderer.Scissor = dice.OneIn(2) ? dice.Area(renderer.Target.Width, renderer.Target.Height) : null;
            renderer.Stencil = new StencilState(Comparison.Never, 0, Fail: StencilAction.IncrementWrap);
            for (int i = 0; i < 60; i++)
            {
                // Coarse grids put many centres exactly on edges.
                float grid = dice.OneOf(1, 2, 2, 256);
                var center = new Vector2(
                    dice.Between(0, renderer.Target.Width),
                    dice.Between(0, renderer.Target.Height));
                var reach = new Vector2(dice.OneOf(1, 4, 30, 300, 7000), dice.OneOf(1, 4, 30, 300, 7000));
                InputVertex Corner() =>
                    InputVertex.Default with
                    {
                        Position = new Vector4(
                            Vector2.Round((center + dice.Point(1).AsVector2() * reach) * grid) / grid,
                            0,
                            1),
                    };
                DrawBoth(renderer, reference, [Corner(), Corner(), Corner()]);
            }

            Assert.Contains(reference.Pixels, pixel => pixel.Stencil > 0);
            Assert.True(CountWrong(renderer, reference, 0, 0) == 0, $"seed {seed}");
        }
    }

    [Fact]
    public void Random_state_and_geometry_give_the_reference_picture()
    {
        // A pixel on the line between two texels, depths or alphas may fall either way, so a few may differ.
        const int Width = 61, Height = 47, MaxInOne = 20, MaxInAll = 500, Seeds = 400;
        int wrong = 0, painted = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var dice = new Dice(seed);
            using var renderer = Make(Width, Height, seed);
            var reference = new ReferenceRenderer(renderer);
            for (int draw = 0; draw < 3; draw++)
            {
                dice.SetState(renderer);
                DrawBoth(renderer, reference, dice.Vertices(9, dice.OneOf(0.5f, 1.5f, 2.5f)));
            }

            int count = CountWrong(renderer, reference, tolerance: 4, depthTolerance: 2000);
            Assert.True(count <= MaxInOne, $"seed {seed}: {count} pixels differ");
            wrong += count;
            painted += reference.Pixels.Count(pixel => pixel.Color != 0);
        }

        Assert.InRange(wrong, 0, MaxInAll);
        Assert.InRange(painted, 200 * MaxInAll, int.MaxValue);
    }

    [Fact]
    public void Skipping_hidden_parts_changes_nothing()
    {
        for (int seed = 0; seed < 9; seed++)
        {
            var dice = new Dice(seed);
            using var renderer = Make(90, 40, seed);
            var reference = new ReferenceRenderer(renderer);
            renderer.Shading = Shading.Flat;
            for (int i = 0; i < 12; i++)
            {
                renderer.Depth =
                    i == 7
                        ? new DepthState(Comparison.Greater)
                        : new DepthState(dice.OneOf(Comparison.Less, Comparison.LessOrEqual));
                var vertices = dice.Vertices(30, 3);
                foreach (ref var vertex in vertices.AsSpan())
                {
                    vertex.Position.Z = dice.Between(-0.3f, 0.3f) + i % 4 * 0.2f;
                }

                DrawBoth(renderer, reference, vertices);
            }

            Assert.InRange(CountWrong(renderer, reference, tolerance: 1, depthTolerance: 200), 0, 2);
        }
    }

    [Fact]
    public void Every_logic_operation_gives_the_reference_bits()
    {
        foreach (var operation in Enum.GetValues<LogicOperation>())
        {
            var dice = new Dice((int)operation);
            using var renderer = Make(24, 24, (int)operation);
            var reference = new ReferenceRenderer(renderer);
            foreach (var logic in new LogicOperation?[] { null, operation })
            {
                renderer.Logic = logic;
                var color = Rgba.Unpack(BitConverter.ToUInt32(dice.Bytes(4)));
                DrawBoth(
                    renderer,
                    reference,
                    [.. dice.Vertices(30, 1).Select(vertex => vertex with { Color = color })]);
            }

            Assert.Equal(0, CountWrong(renderer, reference, 0, 0));
        }
    }

    [Fact]
    public void Sprites_and_upright_quads_give_the_reference_picture()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var dice = new Dice(seed);
            using var renderer = Make(64, 64, seed);
            var reference = new ReferenceRenderer(renderer);
            renderer.Projection.Load(PortableMath.Orthographic(0, 64, 64, 0, -1, 1));
            renderer.Texture = dice.OneIn(6) ? null : new Texture(32, 32, dice.Bytes(32 * 32 * 4));
            renderer.Sampler = dice.OneOf(Sampler.Nearest, Sampler.Nearest, Sampler.Bilinear);
            renderer.Blend = dice.OneOf(
                BlendState.Off,
                BlendState.Alpha,
                BlendState.Alpha,
                BlendState.Additive,
                BlendState.Multiply);
            renderer.AlphaTest = new AlphaTest(Comparison.Greater, 0, dice.OneIn(4));
            renderer.Scissor = dice.OneIn(3) ? dice.Area(64, 64) : null;
            for (int i = 0; i < 8; i++)
            {
                var source = new Vector2(dice.Below(20) + 1, dice.Below(20) + 1);
                var sprite = new SpriteQuad(
                    new Vector2(dice.Below(70) - 10, dice.Below(70) - 10),
                    source * dice.OneOf(1, 1, 2, 4),
                    new Vector2(dice.Below(24), dice.Below(24)),
                    source * new Vector2(dice.OneOf(1, 1, -1), dice.OneOf(1, 1, -1)),
                    dice.OneOf(Vector4.One, dice.Color() with { W = 0.75f }));
                var corners = new Vector2[] { new(0, 0), new(1, 0), new(1, 1), new(0, 1) }
                    .Select(corner => new InputVertex
                    {
                        Position = new Vector4(sprite.Position + sprite.Size * corner, 0, 1),
                        TexCoord = new Vector4((sprite.SourcePosition + sprite.SourceSize * corner) / 32, 0, 1),
                        Color = sprite.Tint,
                    })
                    .ToArray();
                reference.Draw(corners[0], corners[1], corners[2]);
                reference.Draw(corners[0], corners[2], corners[3]);
                if (dice.OneIn(2))
                {
                    renderer.DrawSprites([sprite]);
                }
                else
                {
                    renderer.Draw(PrimitiveType.Quads, corners);
                }
            }

            Assert.True(CountWrong(renderer, reference, tolerance: 3, depthTolerance: 0) == 0, $"seed {seed}");
        }
    }
}
