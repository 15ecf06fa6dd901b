namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>One thing that a <see cref="ChoicePicker"/> offers.</summary>
internal sealed record Choice(string Id, IconKind Icon, IBrush? Brush = null, string Summary = "")
{
    /// <summary>Gives its picture, or calls back when that has been made.</summary>
    public Func<Action, IImage?>? Picture { get; init; }
}

/// <summary>A list that narrows as the user types, best match first.</summary>
internal sealed class ChoicePicker : Decorator
{
    private readonly Dictionary<string, Choice> _choices;
    private readonly TreeList _list;
    private readonly TextBlock _summary = Ui.Paragraph("");
    private readonly bool _allowsOther;

    /// <param name="choices">What there is.</param>
    /// <param name="allowsOther">Whether what is typed may itself be chosen.</param>
    public ChoicePicker(IReadOnlyList<Choice> choices, bool allowsOther)
    {
        (_choices, _allowsOther) = (
            choices.DistinctBy(choice => choice.Id).ToDictionary(choice => choice.Id),
            allowsOther);
        _list = new TreeList(Describe)
        {
            Height = 338,
            RowHeight = 26,
            EmptyText = "Nothing matches.",
        }.Named("Choices");
        _list.Activated += _ => Chosen?.Invoke();
        _list.Picked += _ => Summarize();
        SearchBox = Ui.Search(allowsOther ? "Search, or type a new name" : "Search", Filter);
        SearchBox.InterceptKeys(press =>
        {
            if (press.Key is Key.Up or Key.Down)
            {
                _list.Step(press.Key == Key.Up ? -1 : 1);
            }

            return press.Key is Key.Up or Key.Down;
        });
        (_summary.Height, _summary.IsVisible) = (34, choices.Any(choice => choice.Summary.Length > 0));
        Child = Ui.Column(8, SearchBox, _list, _summary);
        Filter();
    }

    public event Action? Chosen;

    public TextBox SearchBox { get; }

    public string? Current => _list.Selected is [var id] ? id : null;

    private static int Rank(Choice choice, string query)
    {
        const StringComparison Loosely = StringComparison.OrdinalIgnoreCase;
        string[] words = query.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return choice.Id.Equals(query, Loosely) ? 0
            : ContentPath.FileName(choice.Id).StartsWith(query, Loosely) ? 1
            : words.All(word => choice.Id.Contains(word, Loosely)) ? 2
            : words.All(word => choice.Summary.Contains(word, Loosely)) ? 3
            : -1;
    }

    private TreeRow Describe(string id) =>
        _choices.TryGetValue(id, out var choice)
            ? new TreeRow(id, choice.Icon, choice.Brush)
            {
                Detail = choice.Summary,
                Picture = choice.Picture?.Invoke(_list.InvalidateVisual),
            }
            : new TreeRow(id, IconKind.Plus, Palette.Accent) { Detail = "new" };

    private void Filter()
    {
        string query = (SearchBox.Text ?? "").Trim();
        var matches = _choices
            .Values.Where(choice => Rank(choice, query) >= 0)
            .OrderBy(choice => Rank(choice, query))
            .Select(choice => choice.Id);
        _list.Show(_allowsOther && query.Length > 0 && !_choices.ContainsKey(query) ? matches.Prepend(query) : matches);
        _list.Select();
        _list.Step(1);
        Summarize();
    }

    private void Summarize() => _summary.Text = _choices.GetValueOrDefault(Current ?? "")?.Summary;
}
