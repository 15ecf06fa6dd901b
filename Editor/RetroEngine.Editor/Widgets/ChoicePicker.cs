namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;

/// <summary>A list that narrows as the user types, best match first.</summary>
internal sealed class ChoicePicker : Decorator
{
    private const double RowHeight = 26;
    private const int VisibleRows = 12;
    private const double SummaryHeight = 34;

    private readonly Dictionary<string, Choice> _choices;
    private readonly TreeList _list;
    private readonly TextBlock _summary = Ui.Paragraph("");
    private readonly bool _allowsOther;

    /// <param name="choices">What there is.</param>
    /// <param name="allowsOther">Whether what is typed may itself be chosen.</param>
    public ChoicePicker(IReadOnlyList<Choice> choices, bool allowsOther)
    {
        _choices = choices.DistinctBy(choice => choice.Id).ToDictionary(choice => choice.Id);
        _allowsOther = allowsOther;
        _list = new TreeList(Describe)
        {
            Height = RowHeight * VisibleRows,
            RowHeight = RowHeight,
            EmptyText = allowsOther ? "Type a name." : "Nothing matches.",
        }.Named("Choices");
        _list.Activated += _ => Chosen?.Invoke();
        _list.Picked += _ => Summarize();
        SearchBox = Ui.Search(allowsOther ? "Search, or type a new name" : "Search", Filter);
        SearchBox.InterceptKeys(StepList);
        _summary.Height = SummaryHeight;
        _summary.IsVisible = choices.Any(choice => choice.Summary.Length > 0);
        Child = Ui.Column(8, SearchBox, _list, _summary);
        Filter();
    }

    private enum Match
    {
        Exact,
        Start,
        InName,
        InSummary,
        None,
    }

    public event Action? Chosen;

    public TextBox SearchBox { get; }

    public string? Current => _list.Selected is [var id] ? id : null;

    private static Match MatchOf(Choice choice, string query)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        string[] words = query.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return choice.Id switch
        {
            var id when id.Equals(query, AnyCase) => Match.Exact,
            var id when ContentPath.FileName(id).StartsWith(query, AnyCase) => Match.Start,
            var id when words.All(word => id.Contains(word, AnyCase)) => Match.InName,
            _ when words.All(word => choice.Summary.Contains(word, AnyCase)) => Match.InSummary,
            _ => Match.None,
        };
    }

    private bool StepList(KeyEventArgs press)
    {
        if (press.Key is not (Key.Up or Key.Down))
        {
            return false;
        }

        _list.Step(press.Key == Key.Up ? -1 : 1);
        return true;
    }

    private TreeRow Describe(string id) => _choices.TryGetValue(id, out var choice)
        ? new TreeRow(id, choice.Icon, choice.Brush)
        {
            Detail = choice.Summary,
            Picture = choice.Picture?.Invoke(_list.InvalidateVisual),
        }
        : new TreeRow(id, IconKind.Plus, Palette.Accent) { Detail = "new" };

    private void Filter()
    {
        string query = SearchBox.Trimmed;
        var matches = _choices.Values
            .Select(choice => (choice.Id, Match: MatchOf(choice, query)))
            .Where(found => found.Match != Match.None)
            .OrderBy(found => found.Match)
            .Select(found => found.Id);
        bool isNewName = _allowsOther && query.Length > 0 && !_choices.ContainsKey(query);
        _list.Show(isNewName ? matches.Prepend(query) : matches);
        _list.Select();
        _list.Step(1);
        Summarize();
    }

    private void Summarize() => _summary.Text = _choices.GetValueOrDefault(Current ?? "")?.Summary;
}
