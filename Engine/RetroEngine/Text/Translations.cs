namespace RetroEngine;

/// <summary>The game's texts in each language, from every file named like fr.lang.toml.</summary>
public sealed class Translations
{
    internal const string Setting = "language";

    private readonly App _app;
    private readonly List<(string Language, Asset<TranslationTable> Table)> _tables = [];

    internal Translations(App app) => _app = app;

    /// <summary>The languages that have a file, in alphabetical order.</summary>
    public IReadOnlyList<string> Languages { get; private set; } = [];

    /// <summary>The player's language, which persists as the setting <c>language</c>.</summary>
    public string Language
    {
        get => _app.Settings.Get(Setting, Fallback);
        set => _app.Settings.Set(Setting, value);
    }

    /// <summary>The language that the game starts in, and that supplies what another lacks.</summary>
    internal string Fallback { get; set; } = "en";

    /// <summary>The text of a key in the player's language, else in the project's, else the key itself.</summary>
    public string Translate(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return _tables.Count == 0 ? key : Find(Language, key) ?? Find(Fallback, key) ?? key;
    }

    internal void LoadTables()
    {
        var faults = new FaultList();
        var layers = _app.Files.Layers.ToList();
        var paths = _app.Files.List()
            .Where(path => path.EndsWith(TranslationTable.Suffix, StringComparison.OrdinalIgnoreCase))
            .Where(ContentCheck.IsContent)
            .OrderBy(path => layers.IndexOf(_app.Files.LayerOf(path)!))
            .ThenBy(path => path, StringComparer.Ordinal);
        foreach (string path in paths)
        {
            faults.Try(
                () => _tables.Add((TranslationTable.LanguageOf(path), _app.Assets.Load<TranslationTable>(path))));
        }

        Languages = [.. _tables.Select(table => table.Language).Distinct().Order(StringComparer.Ordinal)];
        faults.Finish(_app.Log, tolerate: _app.Options.IsEditing);
    }

    private string? Find(string language, string key)
    {
        for (int i = _tables.Count - 1; i >= 0; i--)
        {
            if (_tables[i].Language == language && _tables[i].Table.Value.Texts.TryGetValue(key, out string? text))
            {
                return text;
            }
        }

        return null;
    }
}
