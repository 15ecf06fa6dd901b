namespace RetroEngine.Editor;

/// <summary>Reads and changes the keys of project.toml, or of a mod's patch of it.</summary>
internal sealed class SettingsFile(Workspace workspace, Document document)
{
    private Reading? _reading;

    public Fault? SyntaxFault => Read().Fault;

    /// <summary>The value that the game would get, or null.</summary>
    public DataValue? Find(params string[] keys) => FindIn(Read().Merged, keys);

    public bool IsWritten(params string[] keys) => FindIn(Read().Own, keys) is not null;

    /// <summary>Sets a value or, given null, removes it.</summary>
    public void Set(string[] keys, DataValue? value)
    {
        if (SyntaxFault is { } fault)
        {
            throw new EditException($"{fault}; mend it in the text first");
        }

        if (value is null && Find(keys) is not null && !IsWritten(keys))
        {
            throw new EditException($"'{keys[^1]}' is the game's own, so a mod can change it but not remove it");
        }

        // The edit is read back, so that a spelling that the editor misjudges can never damage the file.
        string text = TomlEditor.ForFile(document.Text).Set(document.Text, keys, value);
        TomlReader.Read(text, document.Path);
        document.Edit($"Set {keys[^1]}", text);
    }

    private static DataValue? FindIn(DataTable table, string[] keys) =>
        keys.Aggregate((DataValue?)table, (outer, key) => (outer as DataTable)?.Find(key));

    private Reading Read()
    {
        if (_reading?.Text == document.Text)
        {
            return _reading;
        }

        try
        {
            var own = TomlReader.Read(document.Text, document.Path);
            var merged = document.Path == Project.FileName
                ? []
                : TomlReader.Read(workspace.App.Files.ReadText(Project.FileName), Project.FileName);
            merged.Merge(own);
            _reading = new Reading(document.Text, own, merged, null);
        }
        catch (ContentException refusal)
        {
            _reading = new Reading(document.Text, [], [], refusal.Faults[0]);
        }

        return _reading;
    }

    /// <summary>What a text says by itself, and laid over the game's if it is a patch.</summary>
    private sealed record Reading(string Text, DataTable Own, DataTable Merged, Fault? Fault);
}
