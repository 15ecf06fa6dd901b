using System.Collections;

namespace RetroEngine;

/// <summary>Named values in the order in which they were written. Any TOML file loads as one.</summary>
public sealed class DataTable : DataValue, IEnumerable<DataEntry>
{
    // Most tables hold a few fields, for which a search costs less than a dictionary.
    private const int MaxUnindexed = 8;

    private readonly List<DataEntry> _entries = [];
    private Dictionary<string, int>? _index;

    /// <summary>The number of keys.</summary>
    public int Count => _entries.Count;

    internal override string Description => "a table";

    /// <summary>
    /// The value of a key. Reading a missing one is a <see cref="ContentException"/> that suggests the near name.
    /// </summary>
    public DataValue this[string key]
    {
        get => Find(key) ?? throw Fault($"'{key}' is missing{NearName.Hint(key, this.Select(entry => entry.Key))}");
        set => Set(new DataEntry(key, value));
    }

    /// <summary>The value of a key, or null. The exact spelling wins; failing that, any letter case matches.</summary>
    public DataValue? Find(string key)
    {
        if (FindExact(key) is { } exact)
        {
            return exact;
        }

        foreach (var entry in _entries)
        {
            if (entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
            {
                return entry.Value;
            }
        }

        return null;
    }

    /// <summary>Removes a key of exactly this spelling, and tells whether it was there.</summary>
    public bool Remove(string key)
    {
        int at = IndexOf(key);
        if (at >= 0)
        {
            _entries.RemoveAt(at);
            _index = null;
        }

        return at >= 0;
    }

    /// <inheritdoc/>
    public IEnumerator<DataEntry> GetEnumerator() => _entries.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal DataEntry EntryAt(int index) => _entries[index];

    internal DataValue? FindExact(string key)
    {
        int at = IndexOf(key);
        return at >= 0 ? _entries[at].Value : null;
    }

    internal void Set(DataEntry entry)
    {
        int at = IndexOf(entry.Key);
        if (at >= 0)
        {
            _entries[at] = entry;
            return;
        }

        _index?.Add(entry.Key, _entries.Count);
        _entries.Add(entry);
    }

    /// <summary>Throws one fault for each key that is not among the known ones.</summary>
    internal void ExpectKeys(string owner, params string[] known)
    {
        Fault[] faults = [.. this
            .Where(entry => !known.Contains(entry.Key, StringComparer.OrdinalIgnoreCase))
            .Select(entry =>
                new Fault(entry.Location, $"unknown key '{entry.Key}' in {owner}{NearName.Hint(entry.Key, known)}"))];
        if (faults.Length > 0)
        {
            throw new ContentException(faults);
        }
    }

    /// <summary>Sets every key of the other table here; tables within are merged the same way.</summary>
    internal void Merge(DataTable other)
    {
        foreach (var entry in other)
        {
            if (entry.Value is DataTable inner && FindExact(entry.Key) is DataTable mine)
            {
                mine.Merge(inner);
            }
            else
            {
                Set(entry with { Value = entry.Value.Copy() });
            }
        }
    }

    internal override DataTable Copy()
    {
        var copy = new DataTable { Location = Location };
        copy.Merge(this);
        return copy;
    }

    private int IndexOf(string key)
    {
        if (_entries.Count > MaxUnindexed || _index is not null)
        {
            _index ??= BuildIndex();
            return _index.GetValueOrDefault(key, -1);
        }

        for (int i = 0; i < _entries.Count; i++)
        {
            if (_entries[i].Key == key)
            {
                return i;
            }
        }

        return -1;
    }

    private Dictionary<string, int> BuildIndex() =>
        _entries.Index().ToDictionary(pair => pair.Item.Key, pair => pair.Index, StringComparer.Ordinal);
}
