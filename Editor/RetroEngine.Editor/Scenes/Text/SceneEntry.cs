namespace RetroEngine.Editor;

/// <summary>The text of one node in a scene file, with the comments above it, and what that text says.</summary>
internal sealed class SceneEntry
{
    private const string InlineOpening = $"{SceneKeys.Node} = ";

    /// <param name="lead">The blank lines and comments before it.</param>
    /// <param name="body">From [[node]] to the end of its last line, or an inline table.</param>
    /// <param name="trail">After an inline table, its comma and comment.</param>
    public SceneEntry(string lead, string body, string trail = "")
    {
        Lead = lead;
        Body = body;
        Trail = trail;
        try
        {
            File = TomlReader.Read(IsInline ? $"{InlineOpening}[{body}]" : body, Source);
            Table = File.Find(SceneKeys.Node) is DataList and [DataTable node] ? node : null;
        }
        catch (ContentException refusal)
        {
            SyntaxFault = refusal.Faults[0];
        }

        // The engine's reader reports a bad path when the scene is built.
        Path = Table?.Find(SceneKeys.Path) is { } path ? Attempt.OrNull(() => SceneFileReader.ReadPath(path)) : null;
    }

    private SceneEntry(SceneEntry other, string lead, string trail)
    {
        Lead = lead;
        Body = other.Body;
        Trail = trail;
        Source = other.Source;
        File = other.File;
        Table = other.Table;
        Path = other.Path;
        SyntaxFault = other.SyntaxFault;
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

    public bool IsRemoval => Table?.Find(SceneKeys.Remove) is DataBool { Value: true };

    public string? InstanceOf => (Table?.Find(SceneKeys.Instance) as DataText)?.Value;

    public IEnumerable<DataEntry> Components =>
        Table?.Where(entry => !SceneFileReader.NodeKeys.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)) ?? [];

    /// <summary>What it writes at a path of keys, which are matched as the engine matches them; or null.</summary>
    public DataValue? Find(params IEnumerable<string> keys) => Table.AtPath(keys);

    /// <summary>The same body with other text around it, without parsing it again.</summary>
    public SceneEntry Between(string lead, string trail) =>
        lead == Lead && trail == Trail ? this : new SceneEntry(this, lead, trail);

    /// <summary>The entry with a value set or, given null, removed.</summary>
    public SceneEntry With(string[] keys, DataValue? value, string newline)
    {
        string opening = IsInline ? InlineOpening : "";
        var editor = new TomlEditor(newline, headerDepth: 0, Names.Loose);
        string edited = editor.Set(opening + Body, [SceneKeys.Node, .. keys], value);

        // The edit is read back, so that a spelling that the editor misjudges can never damage the file.
        var entry = new SceneEntry(Lead, edited[opening.Length..], Trail);
        if (entry.SyntaxFault is not null || (value is not null && !TomlValues.AreEqual(entry.Find(keys), value)))
        {
            throw new EditException(
                $"{string.Join('.', keys)} of '{Path}' cannot be changed as it is spelled; change it in the text view");
        }

        return entry;
    }
}
