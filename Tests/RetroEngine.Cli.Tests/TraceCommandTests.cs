namespace RetroEngine.Cli.Tests;

public sealed class TraceCommandTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;
    private readonly StringWriter _messages = new();

    [Fact]
    public void Draw_carries_on_past_traces_that_it_refuses()
    {
        string bad = Path.Combine(_folder, "bad.gltrace"), missing = Path.Combine(_folder, "missing.gltrace");
        File.WriteAllText(bad, "size 4 4\nglPopMatrix\n");

        int exitCode = TraceCommand.Draw(
            [bad, missing, Repository.PathOf("Tests/Mesa/spec/everything.gltrace.gz")],
            _folder,
            1,
            _messages);

        Assert.Equal(1, exitCode);
        Assert.Contains(
            $"{bad}:2: glPopMatrix: matrix stack underflow",
            _messages.ToString(),
            StringComparison.Ordinal);
        Assert.Contains($"{missing}: there is no such file", _messages.ToString(), StringComparison.Ordinal);
        string picture = Assert.Single(Directory.GetFiles(_folder, "*.png"));
        Assert.Equal(
            ("everything.png", 320),
            (Path.GetFileName(picture), Image.Decode(File.ReadAllBytes(picture), picture).Width));
    }

    [Fact]
    public void Time_prints_the_median()
    {
        using var output = new StringWriter();
        Assert.Equal(
            0,
            TraceCommand.Time(Repository.PathOf("Tests/Mesa/spec/triangle-smooth.gltrace"), 3, 1, output, _messages));
        Assert.Matches(@"^median_ms=\d+\.\d{4}\s+$", output.ToString());
    }

    [Theory]
    [InlineData("time a.gltrace --frames 0")]
    [InlineData("draw a.gltrace --out x --threads -1")]
    [InlineData("draw a.gltrace")]
    public void Bad_usage_is_refused(string words) => Assert.NotEmpty(TraceCommand.Create().Parse(words).Errors);

    public void Dispose()
    {
        _messages.Dispose();
        Directory.Delete(_folder, recursive: true);
    }
}
