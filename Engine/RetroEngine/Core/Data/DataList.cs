using System.Collections;

namespace RetroEngine;

/// <summary>A list of values.</summary>
public sealed class DataList : DataValue, IReadOnlyList<DataValue>
{
    private readonly List<DataValue> _items = [];

    /// <inheritdoc/>
    public int Count => _items.Count;

    internal override string Description => Count == 1 ? "a list of 1 item" : $"a list of {Count} items";

    /// <inheritdoc/>
    public DataValue this[int index] => _items[index];

    /// <summary>Adds a value at the end.</summary>
    public void Add(DataValue item) => _items.Add(item ?? throw new ArgumentNullException(nameof(item)));

    /// <inheritdoc/>
    public IEnumerator<DataValue> GetEnumerator() => _items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal void Clear() => _items.Clear();

    internal override DataList Copy()
    {
        var copy = new DataList { Location = Location };
        copy._items.AddRange(_items.Select(item => item.Copy()));
        return copy;
    }
}
