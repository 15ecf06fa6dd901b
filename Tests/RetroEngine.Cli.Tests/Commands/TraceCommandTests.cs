namespace RetroEngine.Cli.Tests;

public sealed class TraceCommandTests
{
    [Fact]
    public void Draw_carries_on_past_traces_that_it_refuses()
    {
        using var folder = new TempFolder();
        string bad = folder.Write("bad.gltrace", "size 4 4\nglPopMatrix\n");
        string missing = folder.PathOf("missing.gltrace");
        string good = Repository.PathOf("Tests/Mesa/spec/everything.gltrace.gz");

        var run = Retro.Call("trace", "draw", bad, missing, good, "--out", folder.Root, "--threads", "1");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains($"{bad}:2: glPopMatrix: matrix stack underflow", run.Errors);
        Assert.Contains($"{missing}: there is no such file", run.Errors);
        string picture = Assert.Single(Directory.GetFiles(folder.Root, "*.png"));
        Assert.Equal("everything.png", Path.GetFileName(picture));
        Assert.Equal(320, Image.Decode(File.ReadAllBytes(picture), picture).Width);
    }

    [Fact]
    public void Time_prints_the_median()
    {
        string trace = Repository.PathOf("Tests/Mesa/spec/triangle-smooth.gltrace");
        var run = Retro.Call("trace", "time", trace, "--frames", "3", "--threads", "1").Succeeds();
        Assert.Matches(@"^median_ms=\d+\.\d{4}\s+$", run.Output);
    }
}
