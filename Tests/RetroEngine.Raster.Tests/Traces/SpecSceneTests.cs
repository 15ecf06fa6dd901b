using System.Globalization;
using System.IO.Compression;
using System.Runtime.InteropServices;
using RetroEngine.Assets;

namespace RetroEngine.Raster.Tests;

public sealed class SpecSceneTests
{
    private static readonly string _folder = Repository.PathOf("Tests/Mesa");

    public static TheoryData<string> Names =>
        [.. Directory.GetFiles(Path.Combine(_folder, "spec")).Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_scene_matches_Mesa_at_every_width_and_again_from_its_capture(string file)
    {
        string path = Path.Combine(_folder, "spec", file);
        var trace = TraceParser.Load(path);
        var mesa = Image.Decode(
            File.ReadAllBytes(Path.Combine(_folder, "expected", file.Split('.')[0] + ".png")),
            file);
        var expected = MemoryMarshal.Cast<byte, uint>(mesa.Pixels.AsSpan()).ToArray();
        int reach = (int)(Limit(path, "reach") ?? 0);
        double allowed = Limit(path, "allow") ?? 0.3;

        using var first = new TracePlayer(trace);
        first.Renderer.BeginCapture();
        first.PlayAll();
        var pixels = first.Picture.Pixels();

        Assert.InRange(Pictures.Differing(pixels, expected, trace.Width, reach), 0, allowed);
        Assert.InRange(Pictures.Differing(Scenes.Play(first.Renderer.EndCapture()), pixels, trace.Width), 0, 0.02);
        using var workers = new WorkerPool(3);
        foreach (var stages in VectorStages.Supported)
        {
            using var other = new TracePlayer(trace, workers, stages);
            other.PlayAll();
            Assert.True(pixels.SequenceEqual(other.Picture.Pixels()), $"differs on {stages}");
        }
    }

    private static double? Limit(string path, string name)
    {
        Stream file = File.OpenRead(path);
        using var text = new StreamReader(
            path.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file);
        while (text.ReadLine()?.Split(' ') is ["#", ..] words)
        {
            if (words[1] == name)
            {
                return double.Parse(words[2], CultureInfo.InvariantCulture);
            }
        }

        return null;
    }
}
