namespace RetroEngine;

/// <summary>Lists, over the game, the faults of files that were saved broken while it runs.</summary>
internal sealed class ProblemOverlay(App app)
{
    private const int MaxListed = 8;
    private const int MaxLineLength = 400;
    private const int Margin = 4;

    private static readonly Color Paper = Color.Parse("#2a0a12f0");
    private static readonly Color Alarm = Color.Parse("#ff5d6c");
    private static readonly Color Ink = Color.Parse("#ffe9ec");

    private readonly Painter2D _painter = new();
    private IReadOnlyList<Fault>? _listed;
    private string _heading = "";
    private string _text = "";

    public void Draw()
    {
        var problems = app.GetService<HotReload>().Problems;
        if (problems.Count == 0 || app.Options.IsEditing)
        {
            return;
        }

        if (problems != _listed)
        {
            Describe(problems);
        }

        var face = app.GetService<Typesetter>().BuiltIn.At(0);
        var size = app.Screen.Size;
        var area = new Rect(Margin, Margin, Math.Max(size.X - (2 * Margin), 1), 0);
        float headingHeight = face.Measure(_heading, area.Width).Y;
        float height = headingHeight + face.Measure(_text, area.Width).Y + (2 * Margin);
        _painter.Reset(size);
        _painter.Fill(new Rect(0, 0, size.X, height), Paper);
        _painter.Fill(new Rect(0, height, size.X, 1), Alarm);
        new TextPen(face, Alarm) { Wraps = true }.Paint(_painter, _heading, area);
        new TextPen(face, Ink) { Wraps = true }.Paint(_painter, _text, area with { Y = Margin + headingHeight });
        _painter.Quads.Submit(app.Screen.Renderer);
    }

    private void Describe(IReadOnlyList<Fault> problems)
    {
        _listed = problems;
        string noun = problems.Count == 1 ? "fault" : "faults";
        _heading = $"{problems.Count} {noun}; the last good version is still running";
        var lines = problems.Take(MaxListed)
            .Select(fault => fault.ToString())
            .Select(line => line.Length > MaxLineLength ? line[..MaxLineLength] + "…" : line);
        _text = string.Join('\n', problems.Count > MaxListed ? lines.Append("… the rest are in the log") : lines);
    }
}
