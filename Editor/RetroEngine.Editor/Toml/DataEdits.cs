namespace RetroEngine.Editor;

/// <summary>Changed copies of lists and tables. The originals belong to parsed text, and are never changed.</summary>
internal static class DataEdits
{
    public static DataList Changed(this DataList list, int index, Func<DataValue, DataValue> update) =>
        [.. list.Select((item, at) => at == index ? update(item) : item)];

    public static DataList Without(this DataList list, int index) => [.. list.Where((_, at) => at != index)];

    public static DataTable Changed(this DataValue? table, string key, DataValue value)
    {
        var copy = (table as DataTable)?.Copy() ?? [];
        copy[copy.Select(entry => entry.Key).FirstOrDefault(written => Names.Loose.Equals(written, key), key)] = value;
        return copy;
    }

    /// <summary>The list at a key, or an empty one.</summary>
    public static DataList ListAt(this DataValue? table, string key) => SceneEntry.Child(table, key) as DataList ?? [];

    public static string TextAt(this DataValue? table, string key, string otherwise = "") =>
        (SceneEntry.Child(table, key) as DataText)?.Value ?? otherwise;

    public static float NumberAt(this DataValue? table, string key) =>
        (float)((SceneEntry.Child(table, key) as DataNumber)?.Value ?? 0);
}
