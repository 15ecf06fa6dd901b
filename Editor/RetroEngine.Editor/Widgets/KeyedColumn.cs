namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>A column whose rows are kept while their keys are, so that an edit does not take the focus away.</summary>
internal sealed class KeyedColumn : StackPanel
{
    private Dictionary<string, (Control View, Action Refresh)> _rows = [];

    public KeyedColumn() => Spacing = 2;

    public void Show(IEnumerable<KeyedRow> rows)
    {
        var wanted = new OrderedDictionary<string, (Control View, Action Refresh)>();
        foreach (var row in rows.DistinctBy(row => row.Key))
        {
            wanted[row.Key] = _rows.TryGetValue(row.Key, out var kept) ? kept : row.Build();
        }

        var gone = _rows.Where(pair => !wanted.ContainsKey(pair.Key)).Select(pair => pair.Value.View).ToList();
        _rows = new(wanted);
        Children.RemoveAll(gone);
        foreach (var (index, (view, _)) in wanted.Values.Index())
        {
            if (index >= Children.Count || Children[index] != view)
            {
                Children.Remove(view);
                Children.Insert(index, view);
            }
        }

        foreach (var (_, refresh) in wanted.Values)
        {
            refresh();
        }
    }
}

/// <summary>
/// A row of a <see cref="KeyedColumn"/>: how to make its view, with what shows the present value in it.
/// </summary>
internal sealed record KeyedRow(string Key, Func<(Control View, Action Refresh)> Build)
{
    /// <summary>A row whose key says all that it shows.</summary>
    public static KeyedRow Fixed(string key, Func<Control> build) => new(key, () => (build(), static () => { }));
}
