namespace RetroEngine.Raster.Tests;

/// <summary>Seeded random state and geometry.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random _random = new(seed);

    public int Below(int limit) => _random.Next(limit);

    public bool OneIn(int chances) => Below(chances) == 0;

    public float Between(float low, float high) => low + (high - low) * _random.NextSingle();

    public T Any<T>()
        where T : struct, Enum => OneOf(Enum.GetValues<T>());

    public T OneOf<T>(params T[] choices) => choices[Below(choices.Length)];

    public Vector3 Point(float reach) => new(Between(-reach, reach), Between(-reach, reach), Between(-reach, reach));

    public Vector4 Color() => new(Between(0, 1), Between(0, 1), Between(0, 1), Between(0, 1));

    public byte[] Bytes(int count) => [.. Enumerable.Range(0, count).Select(_ => (byte)Below(256))];

    public PixelRect Area(int width, int height) =>
        new(Below(width / 2) - 3, Below(height / 2) - 3, Below(width) + 8, Below(height) + 8);

    public InputVertex[] Vertices(int count, float reach)
    {
        var center = Point(1.2f);
        return [.. Enumerable.Range(0, count).Select(_ => new InputVertex
        {
            Position = new Vector4(center + Point(reach), 1),
            Normal = PortableMath.Normalize(Point(1) + Vector3.UnitZ / 2),
            Color = Color(),
            TexCoord = new Vector4(Point(1.3f), 1),
        })];
    }

    public Texture Texture()
    {
        int width = OneOf(1, 2, 5, 8, 16), height = OneOf(1, 4, 7, 16);
        return new Texture(width, height, Bytes(width * height * 4), !OneIn(3), Any<TextureFormat>());
    }

    /// <summary>Sets at random everything that the reference renderer obeys.</summary>
    public void SetState(Renderer renderer)
    {
        renderer.ResetState();
        renderer.Projection.Load(
            OneIn(4) ? PortableMath.Orthographic(-2, 2, -2, 2, 1, 5) : PortableMath.Perspective(70, 1.3f, 1, 5));
        renderer.ModelView.Translate(new Vector3(0, 0, -3));
        renderer.ModelView.Rotate(Between(0, 50), Point(1));
        renderer.ModelView.Scale(Vector3.One + Point(0.2f));
        renderer.Viewport = OneIn(5) ? Area(renderer.Target.Width, renderer.Target.Height) : renderer.Viewport;
        renderer.Scissor = OneIn(4) ? Area(renderer.Target.Width, renderer.Target.Height) : null;
        renderer.DepthRange = OneIn(6) ? (Between(0, 1), Between(0, 1)) : (0, 1);
        renderer.Cull = OneOf(Faces.None, Faces.None, Faces.Front, Faces.Back);
        renderer.FrontIsClockwise = OneIn(2);
        renderer.Shading = OneIn(4) ? Shading.Flat : Shading.Smooth;
        renderer.PolygonOffset = OneIn(6) ? new PolygonOffset(Between(-2, 2), Between(-9, 9)) : PolygonOffset.Off;
        renderer.PolygonStipple = OneIn(10) ? new StipplePattern(Bytes(128)) : null;
        renderer.SetClipPlane(Below(Renderer.MaxClipPlanes), OneIn(4) ? new Plane(Point(1), 0.5f) : null);
        renderer.Fog = new FogState
        {
            Enabled = OneIn(3),
            Mode = Any<FogMode>(),
            Color = Color(),
            Density = 0.3f,
            Start = 2,
            End = 5,
        };
        SetTests(renderer);
        SetLighting(renderer);
        SetTexturing(renderer);
    }

    /// <summary>Sets at random what the reference renderer leaves out.</summary>
    public void SetExtras(Renderer renderer)
    {
        (renderer.FrontMode, renderer.BackMode) = OneIn(4) ? (Any<PolygonMode>(), Any<PolygonMode>()) : default;
        renderer.Lines = new LineStyle(Between(0, 4), OneIn(3), OneIn(3), (ushort)Below(65536), Below(4));
        renderer.Points = new PointStyle(Between(0, 6), OneIn(3));
        renderer.Dither = OneIn(4) ? new Dither(Below(9), Below(9), Below(9), !OneIn(3)) : Dither.Off;
        renderer.Logic = OneIn(10) ? Any<LogicOperation>() : null;
        renderer.VertexSnap = OneOf(0, 0, 0, 1, 2.5f);
        renderer.AffineWarp = OneOf(0, 0, 0.1f, float.PositiveInfinity);
        renderer.Shading = OneIn(4) ? Shading.Phong : renderer.Shading;
        renderer.Bump = OneIn(6) ? new BumpMap(Texture()) : null;
        renderer.Fog = renderer.Fog with { PerVertex = OneIn(2) };
        renderer.Lighting = renderer.Lighting with { SeparateSpecular = OneIn(3) };
        var combiner = new Combiner(Any<CombineFunction>(), Input(), Input(), Input(), OneOf(1, 2, 4));
        renderer.TextureEnvironment = OneIn(6)
            ? new(TextureFunction.Combine, Color()) { ColorCombiner = combiner }
            : renderer.TextureEnvironment;
    }

    private CombineInput Input() => new(Any<CombineSource>(), OneIn(2), OneIn(2));

    private void SetTests(Renderer renderer)
    {
        renderer.Depth = OneIn(2) ? DepthState.Less : new DepthState(Any<Comparison>(), !OneIn(3), OneIn(2));
        renderer.AlphaTest = new AlphaTest(Any<Comparison>(), Between(0, 1), OneIn(5));
        renderer.Stencil = new StencilState(
            Any<Comparison>(), (byte)Below(4), Any<StencilAction>(), Any<StencilAction>(), Any<StencilAction>(),
            OneOf<byte>(255, 1, 6), OneOf<byte>(255, 255, 3), OneIn(3));
        var unusual = new BlendState(Any<BlendFactor>(), Any<BlendFactor>(), Any<BlendEquation>())
        {
            AlphaSource = OneIn(3) ? Any<BlendFactor>() : null,
            Constant = Color(),
        };
        renderer.Blend = OneOf(BlendState.Off, BlendState.Off, BlendState.Alpha, BlendState.Additive, unusual);
        renderer.ColorMask = OneIn(6) ? (ColorChannels)Below(16) : ColorChannels.All;
    }

    private void SetLighting(Renderer renderer)
    {
        renderer.Normals = Any<NormalScaling>();
        renderer.Lighting = new LightingState
        {
            Enabled = OneIn(2),
            TwoSided = OneIn(2),
            LocalViewer = OneIn(2),
            ColorMaterial = Any<ColorMaterial>(),
            ColorMaterialFaces = Any<Faces>(),
        };
        SurfaceMaterial Material() =>
            new()
            {
                Diffuse = Color(),
                Specular = OneOf(Color(), default),
                Emission = Color() / 5,
                Shininess = OneOf(0, 1, 12),
            };
        renderer.Material = Material();
        renderer.BackMaterial = Material();
        for (int lights = Below(4); lights >= 0; lights--)
        {
            renderer.SetLight(Below(Renderer.MaxLights), new LightSource
            {
                Position = new Vector4(Point(3), Below(2)),
                Ambient = Color() / 6,
                Diffuse = Color(),
                Attenuation = OneOf(Vector3.UnitX, new Vector3(0.7f, 0.1f, 0.05f)),
                SpotCutoff = OneOf(180, 180, 70),
                SpotDirection = Point(1),
                SpotExponent = Below(3),
            });
        }
    }

    private void SetTexturing(Renderer renderer)
    {
        renderer.Texture = OneIn(3) ? null : Texture();
        renderer.Sampler = new Sampler(
            OneIn(2) ? TextureFilter.Linear : Any<TextureFilter>(),
            Any<MipmapFilter>(),
            Any<TextureWrap>())
        {
            WrapV = Any<TextureWrap>(),
            Border = Color(),
            LevelBias = OneOf(0, 0, 1.5f),
        };
        if (renderer.Sampler.Filter != TextureFilter.ThreePoint && OneIn(3))
        {
            var filter = OneOf(TextureFilter.Nearest, TextureFilter.Linear);
            renderer.Sampler = renderer.Sampler with { MagnifyFilter = filter };
        }

        var function = OneIn(2) ? TextureFunction.Modulate : (TextureFunction)Below(5);
        renderer.TextureEnvironment = new TextureEnvironment(function, Color());
        renderer.TexCoords = OneIn(4)
            ? new(new(Any<TexCoordSource>(), Color()), new(Any<TexCoordSource>(), Color()))
            : default;
        if (OneIn(5))
        {
            renderer.TextureMatrix.Load(Matrix4x4.Identity with { M12 = 0.3f, M41 = 0.2f, M34 = OneOf(0, 0.2f) });
        }
    }
}
