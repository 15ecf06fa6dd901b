namespace RetroEngine;

/// <summary>
/// How patch files are named: main.patch.toml changes main.scene.toml, and rules.patch.toml changes rules.toml.
/// </summary>
internal static class PatchFiles
{
    public const string Suffix = ".patch.toml";

    public static bool IsPatch(string path) => path.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase);

    /// <summary>The path of a file's patch, or null for a file that cannot have one.</summary>
    public static string? For(string path) => path switch
    {
        _ when IsPatch(path) => null,
        _ when Scene.IsSceneFile(path) => path[..^Scene.Suffix.Length] + Suffix,
        _ when path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) => path[..^".toml".Length] + Suffix,
        _ => null,
    };

    /// <summary>The files that a patch may be meant for.</summary>
    public static string[] TargetsOf(string patch) =>
        [patch[..^Suffix.Length] + Scene.Suffix, patch[..^Suffix.Length] + ".toml"];

    /// <summary>How messages name a file: by its path, behind its mod's name if it is not the game's own.</summary>
    public static string DisplayName(ContentFiles files, FileLayer? layer, string path) =>
        layer is null || layer == files.Layers[0] || layer.Name.Length == 0 ? path : $"{layer.Name}/{path}";
}
