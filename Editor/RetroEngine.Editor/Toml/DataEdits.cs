namespace RetroEngine.Editor;

/// <summary>Reads lists and tables leniently, and makes changed copies: the originals belong to parsed text.</summary>
internal static class DataEdits
{
    /// <summary>The value at a key, which is matched as the engine matches a field's name; or null.</summary>
    public static DataValue? At(this DataValue? table, string key) =>
        table is DataTable entries
            ? entries.FindExact(key) ?? entries.LastOrDefault(entry => Names.Loose.Equals(entry.Key, key)).Value
            : null;

    /// <summary>The value at a path of keys, or null.</summary>
    public static DataValue? AtPath(this DataValue? table, IEnumerable<string> keys) => keys.Aggregate(table, At);

    /// <summary>The list at a key, or an empty one.</summary>
    public static DataList ListAt(this DataValue? table, string key) => table.At(key) as DataList ?? [];

    public static string TextAt(this DataValue? table, string key, string otherwise = "") =>
        (table.At(key) as DataText)?.Value ?? otherwise;

    public static float NumberAt(this DataValue? table, string key) =>
        (float)((table.At(key) as DataNumber)?.Value ?? 0);

    /// <summary>The texts in a list; none if it is no list.</summary>
    public static List<string> Texts(this DataValue? list) =>
        [.. (list as DataList ?? []).OfType<DataText>().Select(text => text.Value)];

    /// <summary>The numbers of a list that holds just so many finite ones, or else null.</summary>
    public static float[]? Floats(this DataValue? list, int count)
    {
        if (list is not DataList items || items.Count != count)
        {
            return null;
        }

        float[] numbers = [.. items.OfType<DataNumber>().Select(number => (float)number.Value).Where(float.IsFinite)];
        return numbers.Length == count ? numbers : null;
    }

    public static DataList Changed(this DataList list, int index, Func<DataValue, DataValue> update) =>
        [.. list.Select((item, at) => at == index ? update(item) : item)];

    public static DataList Plus(this DataList list, DataValue item) => [.. list, item];

    public static DataList Without(this DataList list, int index) => [.. list.Where((_, at) => at != index)];

    public static DataTable Changed(this DataValue? table, string key, DataValue value)
    {
        var copy = (table as DataTable)?.Copy() ?? [];
        string spelled = copy.Select(entry => entry.Key).FirstOrDefault(other => Names.Loose.Equals(other, key), key);
        copy[spelled] = value;
        return copy;
    }

    /// <summary>A value within a table for each key: a.b = value.</summary>
    public static DataValue Nest(ReadOnlySpan<string> keys, DataValue value) =>
        keys.IsEmpty ? value : new DataTable { [keys[0]] = Nest(keys[1..], value) };
}
