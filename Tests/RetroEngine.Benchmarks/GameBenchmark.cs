using System.Diagnostics;
using Mirrorkeep;
using RetroEngine.Assets;
using RetroEngine.Lua;
using RetroEngine.Raster;
using RetroEngine.Testing;

namespace RetroEngine.Benchmarks;

/// <summary>
/// A whole frame of each level of Mirrorkeep beside the rasterizer alone on a capture of it. The captures are left in
/// artifacts/mirrorkeep, to be raced against Mesa.
/// </summary>
internal sealed class GameBenchmark : IBenchmark
{
    private const int Turns = 31;
    private const int Rounds = 5;

    public string Name => "game";

    public void Run(TextWriter report)
    {
        string folder = Directory.CreateDirectory(Repository.PathOf("artifacts/mirrorkeep")).FullName;
        foreach (string level in (string[])["courtyard", "hall", "crypt", "marsh", "tower", "summit"])
        {
            using var app = Open(level);
            string file = Path.Combine(folder, level + ".gltrace");
            using (var stream = File.Create(file))
            {
                app.Screen.BeginCapture();
                app.Draw();
                app.Screen.EndCapture(stream);
            }

            using var workers = new WorkerPool(Environment.ProcessorCount);
            using var player = new TracePlayer(TraceParser.Load(file), workers);
            player.PlayAll();

            // The machine's speed drifts, so the two are timed in short turns and each turn gives a ratio.
            var (share, frame, alone) = Enumerable.Range(0, Turns)
                .Select(_ => (Frame: Median(app.Tick) + Median(() => Draw(app)), Alone: Median(player.PlayFrame)))
                .Select(turn => (1 - (turn.Alone / turn.Frame), turn.Frame, turn.Alone))
                .Order()
                .ElementAt(Turns / 2);
            report.WriteLine(
                $"{level}: a frame {frame:F2} ms, its capture {alone:F2} ms; {share:P0} is outside the rasterizer");
        }
    }

    private static App Open(string level)
    {
        var content = FileSource.Open(Repository.PathOf("Content/Mirrorkeep"));
        var app = new App(new AppOptions { Content = content, Scene = $"levels/{level}.scene.toml" });
        app.AddPlugin(new LuaPlugin()).AddPlugin(new MirrorkeepPlugin());
        for (int tick = 0; tick < 600; tick++)
        {
            app.Tick();
            Draw(app);
        }

        return app;
    }

    private static void Draw(App app)
    {
        app.Draw();
        _ = app.Screen.Pixels;
    }

    private static double Median(Action frame)
    {
        var times = new double[Rounds];
        for (int i = 0; i < Rounds; i++)
        {
            long start = Stopwatch.GetTimestamp();
            frame();
            times[i] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        Array.Sort(times);
        return times[Rounds / 2];
    }
}
