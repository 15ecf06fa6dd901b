namespace RetroEngine.Editor;

/// <summary>What the editor does with a file.</summary>
internal enum FileKind
{
    Scene,
    Model,
    Image,
    Sound,
    Script,
    Text,
    Other,
}

/// <summary>Tells a file's kind from its name.</summary>
internal static class FileKinds
{
    public static FileKind Of(App app, string path) =>
        ContentPath.Extension(path) switch
        {
            _ when Scene.IsSceneFile(path) => FileKind.Scene,
            _ when Fits(app, typeof(Scene), path) => FileKind.Model,
            ".png" or ".jpg" or ".jpeg" or ".bmp" or ".tga" or ".gif" or ".pcx" or ".ppm" or ".pgm" or ".psd" =>
                FileKind.Image,
            ".wav" or ".ogg" or ".mp3" or ".mod" => FileKind.Sound,
            _ when path.EndsWith(".sfx.toml", StringComparison.OrdinalIgnoreCase) => FileKind.Sound,
            ".lua" => FileKind.Script,
            ".toml" or ".txt" or ".md" or ".cs" or ".csproj" or ".props" or ".json" or ".csv" or ".mtl" =>
                FileKind.Text,
            _ => FileKind.Other,
        };

    /// <summary>Whether a file loads as a type of asset.</summary>
    public static bool Fits(App app, Type assetType, string path) =>
        app.Assets.SuffixesOf(assetType).Exists(suffix => path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase));
}
