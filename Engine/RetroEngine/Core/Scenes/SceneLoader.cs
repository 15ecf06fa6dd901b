namespace RetroEngine;

/// <summary>Loads scene files with their patches, and other files through the importer for their ending.</summary>
internal sealed class SceneLoader(App app)
{
    private readonly Dictionary<string, SceneImporter> _importers = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Lets files of another kind be instanced.</summary>
    /// <param name="importer">What reads the files.</param>
    /// <param name="suffixes">Their endings, with the dot.</param>
    public void AddImporter(SceneImporter importer, params string[] suffixes)
    {
        foreach (string suffix in suffixes)
        {
            _importers.Add(suffix, importer);
            app.Assets.SuffixesOf(typeof(Scene)).Add(suffix);
        }
    }

    public Scene Load(AssetContext file)
    {
        var builder = new SceneBuilder(file);
        string suffix = Path.GetExtension(file.Path);
        if (_importers.TryGetValue(suffix, out var importer))
        {
            importer(builder, file);
        }
        else if (suffix.Equals(".toml", StringComparison.OrdinalIgnoreCase))
        {
            var reader = new SceneFileReader(builder, new PatchLedger(app.Assets.PatchConflicts));
            reader.Read(file.ReadToml(file.Path, reader.TakeNode), patchLayer: null);
            foreach (var (layer, patch) in file.ReadPatches())
            {
                reader.Read(patch, layer);
            }

            reader.CheckNodePaths();
        }
        else
        {
            throw new ContentException(
                file.Path,
                $"this is not a scene; a scene is one of {string.Join(", ", app.Assets.SuffixesOf(typeof(Scene)))}");
        }

        return builder.Build();
    }
}
