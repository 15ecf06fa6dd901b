namespace RetroEngine.Editor;

/// <summary>Tells a file's kind from its name.</summary>
internal static class FileKinds
{
    public const string ScriptSuffix = ".lua";

    public static FileKind Of(App app, string path) => ContentPath.Extension(path) switch
    {
        _ when Scene.IsSceneFile(path) => FileKind.Scene,
        _ when Fits(app, typeof(Scene), path) => FileKind.Model,
        ".png" or ".jpg" or ".jpeg" or ".bmp" or ".tga" or ".gif" or ".pcx" or ".ppm" or ".pgm" or ".psd" =>
            FileKind.Image,
        _ when Fits(app, typeof(SoundClip), path) => FileKind.Sound,
        ScriptSuffix => FileKind.Script,
        ".toml" or ".txt" or ".md" or ".cs" or ".csproj" or ".props" or ".json" or ".csv" or ".mtl" => FileKind.Text,
        _ => FileKind.Other,
    };

    /// <summary>Whether a file loads as a type of asset.</summary>
    public static bool Fits(App app, Type assetType, string path) =>
        app.Assets.SuffixesOf(assetType).Exists(suffix => path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase));

    /// <summary>A typed path, with the suffix that it may lack. An empty one stays so, to be refused.</summary>
    public static string WithSuffix(string path, string suffix) =>
        path.Length == 0 || path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase) ? path : path + suffix;
}
