using System.Diagnostics;
using System.Globalization;
using RetroEngine.Assets;
using RetroEngine.Lua;

namespace RetroEngine.Benchmarks;

/// <summary>Whole ticks of 5,000 nodes that move themselves, in Lua and, as the yardstick, in a C# system.</summary>
/// <remarks>
/// The cases take turns, in batches. The best batch shows the cost on a quiet core, and the median batch what other
/// work on the machine adds.
/// </remarks>
internal sealed class ScriptBenchmark : IBenchmark
{
    private const int Nodes = 5000;
    private const int WarmUpBatches = 15;
    private const int Batches = 40;
    private const int TicksPerBatch = 10;

    private static readonly (string Name, string? Update)[] Cases =
    [
        ("C# system", null),
        ("Lua, empty", ""),
        ("Lua, by parts", "local p = self.Transform2D.position p.x = p.x + self.speed * dt p.y = p.y - 30 * dt"),
        ("Lua, by vectors", "local t = self.Transform2D t.position = t.position + self.velocity * dt"),
    ];

    public string Name => "scripts";

    public void Run(TextWriter report)
    {
        App[] apps = [.. Cases.Select(each => Create(each.Update))];
        List<(double Nanoseconds, long Bytes)>[] results = [.. apps.Select(_ => new List<(double, long)>())];
        for (int batch = 0; batch < WarmUpBatches + Batches; batch++)
        {
            foreach (var (index, app) in apps.Index())
            {
                results[index].Add(Measure(app));
            }
        }

        report.WriteLine("| Update | Best ns a node | Median ns | Best against C# | Managed bytes |");
        report.WriteLine("| --- | --- | --- | --- | --- |");
        double yardstick = results[0].Skip(WarmUpBatches).Min(batch => batch.Nanoseconds);
        foreach (var (index, (name, _)) in Cases.Index())
        {
            double[] times = [.. results[index].Skip(WarmUpBatches).Select(batch => batch.Nanoseconds).Order()];
            long bytes = results[index].Skip(WarmUpBatches).Sum(batch => batch.Bytes);
            report.WriteLine(string.Create(
                CultureInfo.InvariantCulture,
                $"| {name} | {times[0]:F0} | {times[Batches / 2]:F0} | {times[0] / yardstick:F1} | {bytes} |"));
            apps[index].Dispose();
        }
    }

    private static (double Nanoseconds, long Bytes) Measure(App app)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        long start = Stopwatch.GetTimestamp();
        for (int tick = 0; tick < TicksPerBatch; tick++)
        {
            app.Tick();
        }

        double nanoseconds = Stopwatch.GetElapsedTime(start).TotalNanoseconds / TicksPerBatch / Nodes;
        return (nanoseconds, GC.GetAllocatedBytesForCurrentThread() - allocated);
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
