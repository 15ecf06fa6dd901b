namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>Lists the project's faults. A click goes to the node, or to the line of one that has none.</summary>
internal sealed class ProblemsPanel : Decorator
{
    private readonly Studio _studio;
    private readonly ProblemList _problems;

    public ProblemsPanel(Studio studio, ProblemList problems)
    {
        _studio = studio;
        _problems = problems;
        var list = new TreeList(Describe) { EmptyText = "No problems." }.Named("Problem list");
        list.Picked += ids =>
        {
            if (ids is [var id] && problems.All.ElementAtOrDefault(TreeList.IndexOf(id)) is { } problem)
            {
                studio.Try(() => problems.Reveal(problem.Fault.Location));
            }
        };
        problems.Changed += () => list.ShowNumbered(problems.All.Count);
        Child = list;
    }

    private TreeRow Describe(string id)
    {
        var problem = _problems.All[TreeList.IndexOf(id)];
        var (place, message, severity) = problem.Fault;

        // What is wrong with a node is kept as it is written, and the scene still opens.
        bool isError = severity == FaultSeverity.Error && problem.Node is null;
        var (icon, brush) = isError ? (IconKind.AlertCircle, Palette.Error) : (IconKind.Alert, Palette.Warning);
        return new TreeRow(message, icon, brush)
        {
            Detail = $"{problem.Node}  {ContentPath.FileName(place.File)}:{Math.Max(place.Line, 1)}".Trim(),
            Tip = problem.Fault.ToString(),
            Buttons = [.. ButtonsOf(problem)],
        };
    }

    private IEnumerable<RowButton> ButtonsOf(Problem problem)
    {
        var show = _studio.Guarded(() => _problems.Reveal(problem.Fault.Location, asText: true));
        yield return new RowButton(IconKind.FileDocumentOutline, Palette.Muted, "Show the line", show);
        if (problem.Remedy is { } remedy)
        {
            var mend = _studio.Guarded(() => _problems.Mend(problem, remedy));
            yield return new RowButton(IconKind.Wrench, Palette.Accent, remedy.Name, mend);
        }
    }
}
