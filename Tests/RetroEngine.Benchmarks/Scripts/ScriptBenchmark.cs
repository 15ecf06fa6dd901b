using System.Diagnostics;
using System.Globalization;
using RetroEngine.Assets;
using RetroEngine.Lua;

namespace RetroEngine.Benchmarks;

/// <summary>Whole ticks of 5,000 nodes that move themselves, in Lua and, as the yardstick, in a C# system.</summary>
/// <remarks>
/// A row is the median tick of the quietest of ten batches, since other work on the machine only adds time.
/// </remarks>
internal sealed class ScriptBenchmark : IBenchmark
{
    private const int Nodes = 5000;
    private const int Batches = 10;
    private const int TicksPerBatch = 25;
    private const int TimedTicks = Batches * TicksPerBatch;

    private static readonly (string Name, string Update)[] Styles =
    [
        ("empty update", ""),
        ("by parts", "local p = self.Transform2D.position p.x = p.x + self.speed * dt p.y = p.y - self.speed * dt"),
        ("by vectors", "local t = self.Transform2D t.position = t.position + self.velocity * dt"),
    ];

    public string Name => "scripts";

    public void Run(TextWriter report)
    {
        double yardstick = Measure(null).Nanoseconds;
        report.WriteLine("| Update | ns a node | Against C# | Managed bytes a tick |\n| --- | --- | --- | --- |");
        report.WriteLine(string.Create(CultureInfo.InvariantCulture, $"| C# system | {yardstick:F0} | 1.0 | |"));
        foreach (var (name, update) in Styles)
        {
            var (nanoseconds, bytes) = Measure(update);
            report.WriteLine(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"| Lua, {name} | {nanoseconds:F0} | {nanoseconds / yardstick:F1} | {bytes} |"));
        }
    }

    private static (double Nanoseconds, long Bytes) Measure(string? update)
    {
        using var app = Create(update);
        double[] times = new double[TimedTicks];

        // The runtime compiles hot code again in the background, which takes time rather than ticks.
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 1;)
        {
            app.Tick();
        }

        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (int tick = 0; tick < TimedTicks; tick++)
        {
            long start = Stopwatch.GetTimestamp();
            app.Tick();
            times[tick] = Stopwatch.GetElapsedTime(start).TotalNanoseconds;
        }

        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        double median = times.Chunk(TicksPerBatch).Min(batch => batch.Order().ElementAt(TicksPerBatch / 2));
        return (median / Nodes, allocated / TimedTicks);
    }

    private static App Create(string? update)
    {
        var files = new MemorySource();
        files.Write(
            "mover.lua",
            $"fields = {{ speed = 30, velocity = vec2(30, -30) }}\nfunction update(self, dt) {update} end");
        var app = new App(new AppOptions { Content = files, Threads = 1 }).AddPlugin(new LuaPlugin());
        if (update is null)
        {
            app.AddSystem(
                Phase.Update,
                static (Node node, ref Transform2D place) =>
                    place.Position += new Vector2(30, -30) * node.App.Time.Delta);
        }

        app.Start();
        var script = new Script { File = update is null ? null : app.Assets.Load<ScriptFile>("mover.lua") };
        for (int i = 0; i < Nodes; i++)
        {
            app.Tree.Scene.AddChild($"Mover{i}").Set(new Transform2D()).Set(script);
        }

        return app;
    }
}
