using System.Globalization;
using System.Text.RegularExpressions;

namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input.Platform;
using Avalonia.Threading;

/// <summary>What the game has written. A line that names a place in a file leads there.</summary>
internal sealed partial class OutputPanel : Decorator
{
    private readonly Studio _studio;
    private readonly TreeList _list;
    private string[] _lines = [];
    private int _isStale;

    public OutputPanel(Studio studio)
    {
        _studio = studio;
        _list = new TreeList(Describe)
        {
            RowHeight = 20,
            EmptyText = "The game's output shows here. Press F5 to play.",
        }.Named("Output lines");
        _list.Picked += ids =>
        {
            if (ids is [var id] && PlaceIn(LineOf(id)) is { } place)
            {
                studio.Try(() => studio.Problems.Reveal(new Problem(new Fault(place, ""))));
            }
        };
        var tools = Ui.Column(
            2,
            Ui.Tool(IconKind.Broom, "Clear the output", studio.Output.Clear),
            Ui.Tool(IconKind.ContentCopy, "Copy the output", () =>
                studio.Try(() => studio.Window.Clipboard!.SetTextAsync(string.Join('\n', _lines)))));
        Child = Ui.Across("*,Auto", _list, tools);
        var (dispatcher, refresh) = (Dispatcher.UIThread, new Delay(0.05, Refresh));
        studio.Output.Changed += () =>
        {
            if (Interlocked.Exchange(ref _isStale, 1) == 0)
            {
                dispatcher.Post(refresh.Request);
            }
        };
    }

    /// <summary>The place that a line names: as file:line:column, or as the C# compiler's file(line,column).</summary>
    public static SourceLocation? PlaceIn(string line) =>
        Place().Match(line) is { Success: true, Groups: var groups }
            ? new SourceLocation(groups["file"].Value, NumberIn(groups["line"]), NumberIn(groups["column"]))
            : null;

    private static int NumberIn(Group group) =>
        group.Success ? int.Parse(group.Value, CultureInfo.InvariantCulture) : 1;

    [GeneratedRegex(
        @"^\s*(?:at .* in )?(?<file>(?:\w:)?[^:()]+\.\w+)"
            + @"[:(](?:line )?(?<line>[0-9]{1,9})(?:[:,](?<column>[0-9]{1,9}))?")]
    private static partial Regex Place();

    private string LineOf(string id) => _lines[int.Parse(id, CultureInfo.InvariantCulture)];

    private void Refresh()
    {
        _isStale = 0;
        _lines = _studio.Output.Lines;
        _list.Show(Enumerable.Range(0, _lines.Length).Select(index => index.ToString(CultureInfo.InvariantCulture)));
        _list.Select();
        _list.Reveal(_list.Ids.Count > 0 ? _list.Ids[^1] : "");
    }

    private TreeRow Describe(string id)
    {
        string line = LineOf(id);
        var brush = line.Contains("warning", StringComparison.Ordinal) ? Palette.Warning : Palette.Error;
        return PlaceIn(line) is null
            ? new TreeRow(line, IconKind.CircleSmall, Palette.Line) { Tip = line.Length > 80 ? line : null }
            : new TreeRow(line, IconKind.ArrowRightCircleOutline, brush) { TextBrush = brush, Tip = line };
    }
}
