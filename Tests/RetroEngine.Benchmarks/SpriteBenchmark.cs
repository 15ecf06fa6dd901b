using System.Diagnostics;
using RetroEngine.Raster;

namespace RetroEngine.Benchmarks;

/// <summary>Tick and drawing of moving 16x16 sprites at 640x480: how they scale, and what unseen ones add.</summary>
internal sealed class SpriteBenchmark : IBenchmark
{
    private const int Side = 16;
    private const int Frames = 60;

    private static readonly Vector2I Screen = new(640, 480);

    public string Name => "sprites";

    public void Run(TextWriter report)
    {
        // The first run only gives the compiler time to optimise.
        Measure(new Crowd(10_000), 4 * Frames);
        var usual = Measure(new Crowd(10_000));
        report.WriteLine(Llvmpipe.Milliseconds("sprites") is { } mesa
            ? $"10,000 moving sprites take {usual.Frame / mesa:F3} of llvmpipe's {mesa:F1} ms for speed/sprites"
            : "Mesa is not installed, so there is no ratio to llvmpipe");
        report.WriteLine(
            "                                    tick    gather     paint     frame  of the first    memory");
        Print("10,000 moving", usual);
        Print("10,000 moving, y-sorted", Measure(new Crowd(10_000) { IsSorted = true }));
        Print("100,000 moving", Measure(new Crowd(100_000), Frames / 3));
        Print("10,000 still and unseen", Measure(new Crowd(0) { Unseen = 10_000 }));
        Print("10,000 moving, one respawned", Measure(new Crowd(10_000) { Respawns = true }));

        void Print(string name, Result result) => report.WriteLine(
            $"{name,-30} {result.Tick,6:F2} ms {result.Gather,6:F2} ms {result.Paint,6:F2} ms {result.Frame,6:F2} ms "
            + $"{result.Frame / usual.Frame,12:F2}x {result.Megabytes,6:F1} MB");
    }

    private static Result Measure(Crowd crowd, int frames = Frames)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        using var app = new App(new AppOptions { Size = Screen });
        app.Start();
        Populate(app, crowd);
        long gathered = 0;
        app.AddSystem(Phase.Draw, _ => gathered = Stopwatch.GetTimestamp());
        List<Result> results = [];
        for (int frame = 0; frame < frames; frame++)
        {
            long start = Stopwatch.GetTimestamp();
            app.Tick();
            long ticked = Stopwatch.GetTimestamp();
            app.Draw();
            _ = app.Screen.Pixels;
            long end = Stopwatch.GetTimestamp();
            results.Add(new Result(Between(start, ticked), Between(ticked, gathered), Between(gathered, end)));
        }

        double megabytes = (GC.GetTotalMemory(forceFullCollection: true) - before) / 1e6;
        return results.OrderBy(result => result.Frame).ElementAt(frames / 2) with { Megabytes = megabytes };
    }

    private static double Between(long start, long end) => Stopwatch.GetElapsedTime(start, end).TotalMilliseconds;

    private static void Populate(App app, Crowd crowd)
    {
        var random = app.Random;
        var atlas = MakeAtlas();
        var parent = app.Tree.Scene.Set(new CanvasItem { YSort = crowd.IsSorted });
        Node Add(float left) => parent.AddChild($"Sprite{random.NextBits()}")
            .Set(new Transform2D { Position = new Vector2(left + random.NextInt(Screen.X), random.NextInt(Screen.Y)) })
            .Set(new Sprite2D { Texture = atlas, Hframes = 8, Vframes = 8, Frame = random.NextInt(64) });

        for (int i = 0; i < crowd.Moving; i++)
        {
            Add(0).Set(new Velocity(new Vector2(random.NextFloat(-2, 2), random.NextFloat(-2, 2))));
        }

        for (int i = 0; i < crowd.Unseen; i++)
        {
            Add(2 * Screen.X);
        }

        app.AddSystem(Phase.Update, Move);
        if (crowd.Respawns)
        {
            app.AddSystem(Phase.Update, _ => Add(0).QueueFree());
        }
    }

    private static void Move(App app) =>
        app.World.Query(Queries<Velocity>.All, static (ref Transform2D place, ref Velocity velocity) =>
        {
            place.Position += velocity.Step;
            var isOutside =
                Vector2.LessThan(place.Position, Vector2.Zero) | Vector2.GreaterThan(place.Position, Screen);
            velocity = new Velocity(Vector2.ConditionalSelect(isOutside, -velocity.Step, velocity.Step));
        });

    // Discs with a translucent rim, so that every sprite has opaque, blended and clear texels.
    private static Asset<Texture> MakeAtlas()
    {
        var canvas = new PixelCanvas(8 * Side, 8 * Side);
        for (int frame = 0; frame < 64; frame++)
        {
            var (x, y) = ((frame % 8 * Side) + (Side / 2), (frame / 8 * Side) + (Side / 2));
            canvas.FillCircle(x, y, 7, Color.FromHsv(frame * 6, 1, 1, 0.5f));
            canvas.FillCircle(x, y, 5, Color.FromHsv(frame * 6, 0.6f, 1));
        }

        return new Asset<Texture>(canvas.UpdateTexture());
    }

    private readonly record struct Velocity(Vector2 Step);

    private readonly record struct Crowd(int Moving, int Unseen = 0, bool IsSorted = false, bool Respawns = false);

    private readonly record struct Result(double Tick, double Gather, double Paint, double Megabytes = 0)
    {
        public double Frame => Tick + Gather + Paint;
    }
}
