namespace RetroEngine;

/// <summary>What a loader reads through, so that its asset is loaded again when any of those files changes.</summary>
public sealed class AssetContext : IFileReader
{
    private readonly bool _isReload;

    internal AssetContext(App app, string path, bool isReload = false)
    {
        App = app;
        Path = path;
        _isReload = isReload;
    }

    /// <summary>The app that is loading.</summary>
    public App App { get; }

    /// <summary>The file to load, from the project's root.</summary>
    public string Path { get; }

    internal HashSet<string> Files { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <inheritdoc/>
    public bool Exists(string path) => App.Files.Exists(Track(path));

    /// <inheritdoc/>
    public byte[] ReadBytes(string path) => App.Files.ReadBytes(Track(path));

    /// <summary>Loads another asset that this one is made from, so that this one follows its changes.</summary>
    public T Include<T>(string path)
        where T : class
    {
        var asset = App.Assets.Handle<T>(Track(path));
        App.Assets.WarnOfSpelling(asset, path, new SourceLocation(Path));
        try
        {
            App.Assets.Refresh(asset);
            return asset.Value;
        }
        finally
        {
            Files.UnionWith(asset.Files);
        }
    }

    /// <summary>Parses a TOML file. Faults in a mod's file carry the mod's name.</summary>
    internal DataTable ReadToml(string path, ItemTaker? take = null)
    {
        var table = ParseToml(ReadBytes(path), NameIn(App.Files.LayerOf(path), path), take);

        // An editor that saves in place empties the file first, and an empty file is valid TOML.
        return table.Count == 0 && _isReload && !App.Options.IsEditing ? throw table.Fault("the file is empty") : table;
    }

    /// <summary>Parses the patch of this file from each layer that has one, in the layers' order.</summary>
    internal IEnumerable<(FileLayer Layer, DataTable Patch)> ReadPatches()
    {
        if (PatchFiles.For(Path) is not { } path)
        {
            return [];
        }

        Track(path);
        return App.Files.Layers
            .Where(layer => layer.Exists(path))
            .Select(layer => (layer, ParseToml(layer.ReadBytes(path), NameIn(layer, path), null)));
    }

    /// <summary>Warns of text whose encoding had to be guessed on poor evidence.</summary>
    internal void CheckEncoding(byte[] bytes, string name)
    {
        if (TextDecoder.Doubt(bytes, name) is { } warning)
        {
            App.Log.Report(warning);
        }
    }

    private DataTable ParseToml(byte[] bytes, string name, ItemTaker? take)
    {
        ContentLimits.Check(name, "bytes in a TOML file", bytes.Length, ContentLimits.TomlBytes);
        CheckEncoding(bytes, name);
        return TomlReader.Read(TextDecoder.Decode(bytes, name), name, take);
    }

    private string NameIn(FileLayer? layer, string path) => PatchFiles.DisplayName(App.Files, layer, path);

    private string Track(string path)
    {
        path = ContentPath.Normalize(path);
        Files.Add(path);
        return path;
    }
}
