using System.Diagnostics;
using RetroEngine.Assets;
using RetroEngine.Testing;

namespace RetroEngine.Benchmarks;

/// <summary>
/// Whether sixteen times the cells take sixteen times the time and memory to load, and no longer to draw.
/// </summary>
internal sealed class MapLoadBenchmark : IBenchmark
{
    private const int Rounds = 5;
    private const int Frames = 100;

    public string Name => "map-load";

    public void Run(TextWriter report)
    {
        // The first loads only give the compiler time to optimise.
        Measure(1024);
        var (small, large) = (Measure(256), Measure(1024));
        report.WriteLine($"{"",-10} {"load ms",9} {"MB taken",9} {"MB kept",9} {"frame ms",9}");
        Print("256x256", small.Load, small.Taken, small.Kept, small.Frame);
        Print("1024x1024", large.Load, large.Taken, large.Kept, large.Frame);
        Print(
            "ratio",
            large.Load / small.Load,
            large.Taken / small.Taken,
            large.Kept / small.Kept,
            large.Frame / small.Frame);

        void Print(string name, params double[] figures) =>
            report.WriteLine($"{name,-10} {string.Join(' ', figures.Select(figure => $"{figure,9:F2}"))}");
    }

    /// <summary>Two full layers of random tiles as CSV, and an object for every 256 cells.</summary>
    private static (double Load, double Taken, double Kept, double Frame) Measure(int side)
    {
        var random = new Random(1);
        string cells = string.Join(',', Enumerable.Range(0, side * side).Select(_ => random.Next(1, 65)));
        string layer = $"<layer width='{side}' height='{side}'><data encoding='csv'>{cells}</data></layer>";
        var objects = Enumerable.Range(0, side * side / 256)
            .Select(i => $"<object id='{i}' gid='1' x='{i * 256 % (side * 16)}' y='{i * 4096 / side}'/>");
        string map = $"""
            <map orientation="orthogonal" width="{side}" height="{side}" tilewidth="16" tileheight="16">
            <tileset firstgid="1" tilewidth="16" tileheight="16"><image source="tiles.png"/></tileset>
            {layer}{layer}<objectgroup>{string.Concat(objects)}</objectgroup></map>
            """;
        return Enumerable.Range(0, Rounds).Select(_ => Load(map)).Min();
    }

    private static (double Load, double Taken, double Kept, double Frame) Load(string map)
    {
        var tiles = new Image(128, 128);
        tiles.Pixels.AsSpan().Fill(255);
        using var game = new TestGame("[[node]]\npath = \".\"\ninstance = \"a.tmx\"").With("a.tmx", map)
            .With("tiles.png", tiles.ToPng());
        (long kept, long taken) =
            (GC.GetTotalMemory(forceFullCollection: true), GC.GetAllocatedBytesForCurrentThread());
        var clock = Stopwatch.StartNew();
        game.Start();
        foreach (var node in game.App.Tree.With<TileMap>())
        {
            _ = node.Tiles;
        }

        double load = clock.Elapsed.TotalMilliseconds;
        (taken, kept) =
            (GC.GetAllocatedBytesForCurrentThread() - taken, GC.GetTotalMemory(forceFullCollection: true) - kept);
        game.App.Draw();
        clock.Restart();
        for (int frame = 0; frame < Frames; frame++)
        {
            game.App.Draw();
        }

        return (load, taken / 1e6, kept / 1e6, clock.Elapsed.TotalMilliseconds / Frames);
    }
}
