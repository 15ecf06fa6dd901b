using System.Diagnostics;
using RetroEngine.Raster;
using RetroEngine.Testing;

namespace RetroEngine.Benchmarks;

/// <summary>
/// The renderer beside itself: new states, more threads and more triangles. Tests/Mesa/race has Mesa.
/// </summary>
internal sealed class RasterBenchmark : IBenchmark
{
    private const int Frames = 41;

    public string Name => "raster";

    public void Run(TextWriter report)
    {
        using var workers = new WorkerPool(2);
        using var renderer = new Renderer(new Framebuffer(640, 480), workers);
        MeasureNewStates(renderer, report);
        MeasureGrowth(renderer, report);
        foreach (string name in (string[])["hall", "terrain", "crowd"])
        {
            var trace = TraceParser.Load(Repository.PathOf($"Tests/Mesa/speed/{name}.gltrace.gz"));
            using var one = new TracePlayer(trace);
            using var two = new TracePlayer(trace, workers);
            one.PlayAll();
            two.PlayAll();
            var ratios = Enumerable.Range(0, 7).Select(_ => Median(one.PlayFrame, 9) / Median(two.PlayFrame, 9));
            report.WriteLine($"{name}: two threads are {ratios.Order().ElementAt(3):F2}x one");
        }
    }

    /// <summary>Only meaningful as the first drawing of a process.</summary>
    private static void MeasureNewStates(Renderer renderer, TextWriter report)
    {
        var texture = new Texture(64, 64, mipmaps: true);
        (string Name, Action<Renderer> Set)[] states =
        [
            ("depth", r => r.Depth = DepthState.Less),
            ("lighting", r => r.Lighting = new LightingState { TwoSided = true }),
            ("texture", r => r.Texture = texture),
            ("trilinear", r => (r.Texture, r.Sampler) = (texture, Sampler.Trilinear)),
            ("fog", r => r.Fog = new FogState()),
            ("blending", r => r.Blend = BlendState.Multiply),
            ("stencil", r => r.Stencil = new StencilState(Comparison.Always, 1, StencilAction.Replace)),
            ("alpha test", r => r.AlphaTest = new AlphaTest(Comparison.Greater, 0.5f)),
            ("clip plane", r => r.SetClipPlane(0, new Plane(1, 1, 0, 0))),
            ("dither", r => r.Dither = Dither.Rgb555),
            ("sphere map", r => (r.Texture, r.TexCoords) = (texture, TexCoordGeneration.SphereMap)),
            ("bump map", r => (r.Lighting, r.Bump) = (new LightingState(), new BumpMap(texture))),
            ("smooth outlines", r => (r.FrontMode, r.Lines) = (PolygonMode.Line, new LineStyle(1, Smooth: true))),
        ];
        var mesh = Grid(30);
        Precompiler.Wait();
        Median(() => DrawFrame(renderer, mesh, _ => { }), Frames);
        var worst = states.Select(state =>
        {
            double first = Median(() => DrawFrame(renderer, mesh, state.Set), 1);
            return (Extra: first - Median(() => DrawFrame(renderer, mesh, state.Set), Frames), state.Name);
        }).Max();
        report.WriteLine(
            $"a state's first frame takes at most {worst.Extra:F2} ms more than its median ({worst.Name})");
    }

    private static void MeasureGrowth(Renderer renderer, TextWriter report)
    {
        var (small, large) = (Grid(224), Grid(708));
        double Time(Mesh mesh) =>
            Median(() => DrawFrame(renderer, mesh, r => r.Lighting = new LightingState()), Frames);
        report.WriteLine($"1,000,000 triangles take {Time(large) / Time(small):F1}x the time of 100,000");
    }

    private static void DrawFrame(Renderer renderer, Mesh mesh, Action<Renderer> setState)
    {
        renderer.ResetState();
        renderer.Clear(Vector4.UnitW, 1, 0);
        setState(renderer);
        renderer.Draw(mesh);
        renderer.Finish();
    }

    /// <summary>Squares that fill the view, a number to each side.</summary>
    private static Mesh Grid(int side)
    {
        var places = Enumerable
            .Range(0, (side + 1) * (side + 1))
            .Select(i => new Vector2(i % (side + 1), i / (side + 1)) / side);
        var corners = Enumerable.Range(0, side * side).Select(i => i + i / side)
            .SelectMany(first => (int[])[first, first + 1, first + side + 2, first + side + 1]);
        var vertices = new VertexArrays(
            [.. places.Select(at => new Vector3(at * 2 - Vector2.One, 0))],
            texCoords: [.. places]);
        return new Mesh(PrimitiveType.Quads, vertices, [.. corners]);
    }

    private static double Median(Action frame, int count)
    {
        var times = new double[count];
        for (int i = 0; i < count; i++)
        {
            long start = Stopwatch.GetTimestamp();
            frame();
            times[i] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        Array.Sort(times);
        return times[count / 2];
    }
}
