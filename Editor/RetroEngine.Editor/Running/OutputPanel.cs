using System.Globalization;
using System.Text.RegularExpressions;

namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input.Platform;

/// <summary>What the game has written. A line that names a place in a file leads there.</summary>
internal sealed partial class OutputPanel : Decorator
{
    private const double RefreshSeconds = 0.05;

    // A longer line may be cut short, and so gets a tooltip.
    private const int MaxUntippedLength = 80;

    private readonly Studio _studio;
    private readonly TreeList _list;
    private string[] _lines = [];
    private bool _isStale;

    public OutputPanel(Studio studio, ProblemList problems)
    {
        _studio = studio;
        _list = new TreeList(Describe) { RowHeight = 20, EmptyText = "The game's output shows here. Press F5 to play." }
            .Named("Output lines");
        _list.Picked += ids =>
        {
            if (ids is [var id] && PlaceIn(_lines[TreeList.IndexOf(id)]) is { } place)
            {
                studio.Try(() => problems.Reveal(place));
            }
        };
        var clear = Ui.Tool(IconKind.Broom, "Clear the output", studio.Output.Clear);
        var copy = Ui.Tool(IconKind.ContentCopy, "Copy the output", studio.Guarded(Copy));
        Child = Ui.Across("*,Auto", _list, Ui.Column(2, clear, copy));

        // Lines come on another thread, and a flood of them asks for only one refresh.
        var refresh = new Delay(RefreshSeconds, Refresh);
        var dispatcher = Dispatcher;
        studio.Output.Changed += () =>
        {
            if (!Interlocked.Exchange(ref _isStale, true))
            {
                dispatcher.Post(refresh.Request);
            }
        };
    }

    /// <summary>The place that a line names: as file:line:column, or as the C# compiler's file(line,column).</summary>
    public static SourceLocation? PlaceIn(string line)
    {
        var match = Place().Match(line);

        int Number(string name) =>
            match.Groups[name].Success ? int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 1;

        return match.Success ? new SourceLocation(match.Groups["file"].Value, Number("line"), Number("column")) : null;
    }

    [GeneratedRegex(
        @"^\s*(?:at .* in )?(?<file>(?:\w:)?[^:()]+\.\w+)"
        + @"[:(](?:line )?(?<line>[0-9]{1,9})(?:[:,](?<column>[0-9]{1,9}))?")]
    private static partial Regex Place();

    private Task Copy() => _studio.Window.Clipboard!.SetTextAsync(string.Join('\n', _lines));

    private void Refresh()
    {
        Volatile.Write(ref _isStale, false);
        _lines = _studio.Output.Lines;
        _list.ShowNumbered(_lines.Length);
        _list.Select();
        if (_list.Ids is [.., var last])
        {
            _list.Reveal(last);
        }
    }

    private TreeRow Describe(string id)
    {
        string line = _lines[TreeList.IndexOf(id)];
        if (PlaceIn(line) is null)
        {
            string? tip = line.Length > MaxUntippedLength ? line : null;
            return new TreeRow(line, IconKind.CircleSmall, Palette.Line) { Tip = tip };
        }

        var brush = line.Contains("warning", StringComparison.Ordinal) ? Palette.Warning : Palette.Error;
        return new TreeRow(line, IconKind.ArrowRightCircleOutline, brush) { TextBrush = brush, Tip = line };
    }
}
