namespace RetroEngine.Editor;

/// <summary>The text of one node in a scene file, with the comments above it, and what that text says.</summary>
internal sealed class SceneEntry
{
    /// <param name="lead">The blank lines and comments before it.</param>
    /// <param name="body">From [[node]] to the end of its last line, or an inline table.</param>
    /// <param name="trail">After an inline table, its comma and comment.</param>
    public SceneEntry(string lead, string body, string trail = "")
    {
        (Lead, Body, Trail) = (lead, body, trail);
        try
        {
            File = TomlReader.Read(IsInline ? $"node = [{body}]" : body, Source);
            Table = File.Find("node") is DataList and [DataTable node] ? node : null;
        }
        catch (ContentException refusal)
        {
            SyntaxFault = refusal.Faults[0];
        }

        try
        {
            Path = Table?.Find("path") is { } path ? SceneFileReader.ReadPath(path) : null;
        }
        catch (ContentException)
        {
            // The engine's reader reports it when the scene is built.
        }
    }

    private SceneEntry(SceneEntry other, string lead, string trail)
    {
        (Lead, Body, Trail, Source) = (lead, other.Body, trail, other.Source);
        (File, Table, Path, SyntaxFault) = (other.File, other.Table, other.Path, other.SyntaxFault);
    }

    public string Lead { get; }

    public string Body { get; }

    public string Trail { get; }

    /// <summary>Stands for the file's name in the places of its values, whose lines count from its own first.</summary>
    public string Source { get; } = Guid.NewGuid().ToString("N");

    /// <summary>The body read as a file of its own.</summary>
    public DataTable File { get; } = [];

    /// <summary>The node's keys; null for a table that is not a node, which is kept and left alone.</summary>
    public DataTable? Table { get; }

    public string? Path { get; }

    public Fault? SyntaxFault { get; }

    public bool IsInline => Body.StartsWith('{');

    public bool IsRemoval => Table?.Find("remove") is DataBool { Value: true };

    public string? InstanceOf => (Table?.Find("instance") as DataText)?.Value;

    public IEnumerable<DataEntry> Components =>
        Table?.Where(entry => !SceneFileReader.NodeKeys.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)) ?? [];

    /// <summary>What it writes at a path of keys, which are matched as the engine matches them; or null.</summary>
    public DataValue? Find(params IEnumerable<string> keys) => keys.Aggregate<string, DataValue?>(Table, Child);

    public static DataValue? Child(DataValue? table, string key) =>
        (table as DataTable)?.FindExact(key)
        ?? (table as DataTable)?.LastOrDefault(entry => Names.Loose.Equals(entry.Key, key)).Value;

    public SceneEntry Between(string lead, string trail) =>
        lead == Lead && trail == Trail ? this : new(this, lead, trail);

    /// <summary>The entry with a value set or, given null, removed.</summary>
    public SceneEntry With(string[] keys, DataValue? value, string newline)
    {
        const string Opening = "node = ";
        string edited = new TomlEditor(newline, 0, Names.Loose).Set(
            IsInline ? Opening + Body : Body,
            ["node", .. keys],
            value);
        var entry = new SceneEntry(Lead, IsInline ? edited[Opening.Length..] : edited, Trail);
        return entry.SyntaxFault is null && (value is null || TomlValues.AreEqual(entry.Find(keys), value))
            ? entry
            : throw new EditException(
                $"{string.Join('.', keys)} of '{Path}' cannot be changed as it is spelled; change it in the text view");
    }
}
