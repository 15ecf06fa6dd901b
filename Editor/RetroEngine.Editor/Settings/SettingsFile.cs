namespace RetroEngine.Editor;

/// <summary>Reads and changes the keys of project.toml, or of a mod's patch of it.</summary>
internal sealed class SettingsFile(Workspace workspace, Document document)
{
    private (string? Text, DataTable Own, DataTable Merged, Fault? Fault) _read;

    public Fault? SyntaxFault => Read().Fault;

    /// <summary>The value that the game would get, or null.</summary>
    public DataValue? Find(params string[] keys) =>
        keys.Aggregate<string, DataValue?>(Read().Merged, (table, key) => (table as DataTable)?.Find(key));

    public bool IsWritten(params string[] keys) =>
        keys.Aggregate<string, DataValue?>(Read().Own, (table, key) => (table as DataTable)?.Find(key)) is not null;

    public void Set(string[] keys, DataValue? value)
    {
        string text = TomlEditor.ForFile(document.Text).Set(document.Text, keys, value);
        _ = TomlReader.Read(text, document.Path);
        document.Edit($"Set {keys[^1]}", text);
    }

    public Slot SlotOf(ProjectSetting setting)
    {
        string[] keys = setting.Key.Split('.');
        void Change(Func<DataValue?, DataValue> update, bool isPreview)
        {
            if (!isPreview)
            {
                var value = update(Find(keys) ?? setting.Default);
                Set(keys, value is DataText { Value: "" } ? null : value);
            }
        }

        return new Slot(setting.Key, keys[^1], setting.Shape, () => Find(keys) ?? setting.Default, Change)
        {
            Summary = setting.Summary,
            IsOverride = workspace.ModFolder is not null,
            IsWritten = () => IsWritten(keys),
            Revert = () => Set(keys, null),
        };
    }

    private (string? Text, DataTable Own, DataTable Merged, Fault? Fault) Read()
    {
        if (_read.Text != document.Text)
        {
            try
            {
                var own = TomlReader.Read(document.Text, document.Path);
                var merged =
                    document.Path == Project.FileName
                        ? []
                        : TomlReader.Read(workspace.App.Files.ReadText(Project.FileName), Project.FileName);
                merged.Merge(own);
                _read = (document.Text, own, merged, null);
            }
            catch (ContentException refusal)
            {
                _read = (document.Text, [], [], refusal.Faults[0]);
            }
        }

        return _read;
    }
}
