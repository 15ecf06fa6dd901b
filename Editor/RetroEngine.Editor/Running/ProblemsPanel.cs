using System.Globalization;

namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>Lists the project's faults. A click goes to the node, or to the line of one that has none.</summary>
internal sealed class ProblemsPanel : Decorator
{
    private readonly Studio _studio;

    public ProblemsPanel(Studio studio)
    {
        _studio = studio;
        var list = new TreeList(Describe) { EmptyText = "No problems." }.Named("Problem list");
        list.Picked += ids => studio.Try(() => ids.ToList().ForEach(id => studio.Problems.Reveal(ProblemOf(id))));
        studio.Problems.Changed += () =>
            list.Show(studio.Problems.All.Select((_, index) => index.ToString(CultureInfo.InvariantCulture)));
        Child = list;
    }

    private Problem ProblemOf(string id) => _studio.Problems.All[int.Parse(id, CultureInfo.InvariantCulture)];

    private TreeRow Describe(string id)
    {
        var problem = ProblemOf(id);
        var (place, message, severity) = problem.Fault;
        bool isError = severity == FaultSeverity.Error && problem.Node is null;
        return new TreeRow(
            message,
            isError ? IconKind.AlertCircle : IconKind.Alert,
            isError ? Palette.Error : Palette.Warning)
        {
            Detail = $"{problem.Node}  {ContentPath.FileName(place.File)}:{Math.Max(place.Line, 1)}".Trim(),
            Tip = problem.Fault.ToString(),
            Buttons =
            [
                new(IconKind.FileDocumentOutline, Palette.Muted, "Show the line", () =>
                    _studio.Try(() => _studio.Problems.Reveal(problem, asText: true))),
            ],
        };
    }
}
