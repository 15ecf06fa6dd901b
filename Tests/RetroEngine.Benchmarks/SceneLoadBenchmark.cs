using System.Diagnostics;
using System.Globalization;
using System.Text;
using RetroEngine.Testing;

namespace RetroEngine.Benchmarks;

/// <summary>Whether ten times the nodes take ten times as long to load, and ten times the memory.</summary>
internal sealed class SceneLoadBenchmark : IBenchmark
{
    private const int Rounds = 3;

    public string Name => "scene-load";

    public void Run(TextWriter report)
    {
        // The first loads only give the compiler time to optimise.
        Measure(50_000);
        var (small, large) = (Measure(10_000), Measure(100_000));
        report.WriteLine($"10,000 nodes   {Describe(small)}");
        report.WriteLine($"100,000 nodes  {Describe(large)}");
        double time = large.Milliseconds / small.Milliseconds;
        report.WriteLine($"ratio          {time,7:F1}x   {large.Megabytes / small.Megabytes,6:F1}x");
    }

    private static string Describe((double Milliseconds, double Megabytes, double Tick) load) =>
        $"{load.Milliseconds,7:F1} ms {load.Megabytes,6:F1} MB kept   a still tick {load.Tick:F3} ms";

    private static (double Milliseconds, double Megabytes, double Tick) Measure(int nodes)
    {
        var text = new StringBuilder("format = 1\n");
        for (int i = 0; i < nodes; i++)
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"[[node]]\npath = \"Crate{i}\"\nTransform3D = {{ position = [{i % 300}, 0, {i / 300}] }}\n");
            text.Append(i % 2 == 0
                ? "instance = \"crate.scene.toml\"\n"
                : "Mesh3D = { shape = \"box\" }\nMaterial = { color = \"#a06020\" }\n");
        }

        return Enumerable.Range(0, Rounds).Select(_ => Load(text.ToString())).Min();
    }

    private static (double Milliseconds, double Megabytes, double Tick) Load(string scene)
    {
        using var game = new TestGame(
            scene).With("crate.scene.toml", "[[node]]\npath = \".\"\nMesh3D = { shape = \"box\" }\nMaterial = {}\n");
        long before = GC.GetTotalMemory(forceFullCollection: true);
        var clock = Stopwatch.StartNew();
        game.Start();
        double milliseconds = clock.Elapsed.TotalMilliseconds;
        double megabytes = (GC.GetTotalMemory(forceFullCollection: true) - before) / 1e6;
        game.Tick(10);
        clock.Restart();
        game.Tick(100);
        return (milliseconds, megabytes, clock.Elapsed.TotalMilliseconds / 100);
    }
}
