using System.Diagnostics;
using RetroEngine.Assets;
using RetroEngine.Testing;

namespace RetroEngine.Benchmarks;

/// <summary>Splits the time of 3D frames into the tick, the engine's drawing and the rasterizer's painting.</summary>
internal sealed class World3DBenchmark : IBenchmark
{
    private static readonly TimeSpan EachScene = TimeSpan.FromSeconds(0.6);

    public string Name => "world3d";

    public void Run(TextWriter report)
    {
        report.WriteLine("| Scene | Tick, ms | Cull and queue, ms | Paint, ms | Outside painting | To a tenth of it |");
        report.WriteLine("| --- | --- | --- | --- | --- | --- |");
        foreach (string example in new[] { "mirrors", "facing-mirrors", "fog", "lights" })
        {
            var content = new FolderSource(Repository.PathOf($"Content/Examples/{example}"));
            Measure(report, $"the {example} example", new App(new AppOptions { Content = content }));
        }

        foreach (var (name, count, isSeen, turns) in new[]
        {
            ("still boxes out of view", 10_000, false, false),
            ("still boxes in view", 1000, true, false),
            ("turning boxes in view", 1000, true, true),
        })
        {
            double few = Measure(report, $"{count} {name}", Boxes(count, isSeen, turns));
            Measure(report, $"{count * 10} {name}", Boxes(count * 10, isSeen, turns), few);
        }
    }

    private static App Boxes(int count, bool isSeen, bool turns)
    {
        var app = new App(new AppOptions());
        var scene = app.Tree.Scene;
        scene.AddChild("Camera").Set(new Camera3D());
        scene.AddChild("Sun").Set(new Light3D { Kind = LightKind.Directional });
        int side = (int)Math.Sqrt(count);
        for (int i = 0; i < count; i++)
        {
            var place = new Vector3((i % side) - (side / 2), (i / side) - (side / 2), isSeen ? -side : side);
            scene.AddChild($"Box{i}")
                .Set(new Transform3D { Position = place })
                .Set(new Mesh3D { Size = new Vector3(0.6f) })
                .Set(new Material());
        }

        return turns
            ? app.AddSystem(Phase.Update, static (Node node, ref Mesh3D _) => node.Get<Transform3D>().Rotation.Y++)
            : app;
    }

    private static double Measure(TextWriter report, string name, App app, double? tenth = null)
    {
        var clock = new Stopwatch();
        double queued = 0;
        app.AddSystem(Phase.Draw, _ => queued = clock.Elapsed.TotalMilliseconds, int.MaxValue - 1);
        app.Draw();

        // Whatever else the machine does only ever adds time, so the best of each is the truest.
        double tick = double.MaxValue;
        double queue = double.MaxValue;
        double paint = double.MaxValue;
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < EachScene;)
        {
            clock.Restart();
            app.Tick();
            tick = Math.Min(tick, clock.Elapsed.TotalMilliseconds);
            clock.Restart();
            app.Draw();
            paint = Math.Min(paint, clock.Elapsed.TotalMilliseconds - queued);
            queue = Math.Min(queue, queued);
        }

        app.Dispose();
        double all = tick + queue + paint;
        report.WriteLine(FormattableString.Invariant(
            $"| {name} | {tick:F3} | {queue:F3} | {paint:F3} | {100 * (tick + queue) / all:F0}% | {all / tenth:F1} |"));
        return all;
    }
}
