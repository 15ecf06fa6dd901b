namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>A column whose rows are kept while their keys are, so that an edit does not take the focus away.</summary>
internal sealed class KeyedColumn : StackPanel
{
    private OrderedDictionary<string, LiveView> _rows = [];

    public KeyedColumn() => Spacing = 2;

    public void Show(IEnumerable<KeyedRow> rows)
    {
        var wanted = new OrderedDictionary<string, LiveView>();
        foreach (var row in rows.DistinctBy(row => row.Key))
        {
            wanted[row.Key] = _rows.GetValueOrDefault(row.Key) ?? row.Build();
        }

        var gone = _rows.Where(pair => !wanted.ContainsKey(pair.Key)).Select(pair => pair.Value.View).ToList();
        _rows = wanted;
        Children.RemoveAll(gone);
        foreach (var (index, row) in wanted.Values.Index())
        {
            if (index >= Children.Count || Children[index] != row.View)
            {
                Children.Remove(row.View);
                Children.Insert(index, row.View);
            }
        }

        RefreshValues();
    }

    /// <summary>Has the rows that there are show their present values.</summary>
    public void RefreshValues()
    {
        foreach (var row in _rows.Values)
        {
            row.Refresh();
        }
    }
}
