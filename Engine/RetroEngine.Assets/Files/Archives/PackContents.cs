namespace RetroEngine.Assets;

/// <summary>Tells a project's content from the other files that lie in its folder.</summary>
internal static class PackContents
{
    private static readonly string[] SourceExtensions =
        [".cs", ".csproj", ".props", ".targets", ".sln", ".slnx", ".nupkg", ".blend1"];

    /// <summary>
    /// Leaves out hidden files, editors' backups, C# sources, the build output beside a C# project, and exports.
    /// </summary>
    public static List<string> Among(IReadOnlyCollection<string> paths)
    {
        List<string> skippedFolders = [.. BuildFolders(paths), .. ExportFolders(paths)];
        bool IsSkipped(string path) =>
            skippedFolders.Exists(folder => path.StartsWith(folder, StringComparison.Ordinal));

        return [.. paths.Where(path => IsContent(path) && !IsSkipped(path))];
    }

    private static bool IsContent(string path) => !ContentPath.FileName(path).StartsWith('.')
        && !path.EndsWith('~')
        && !SourceExtensions.Contains(ContentPath.Extension(path));

    private static IEnumerable<string> BuildFolders(IEnumerable<string> paths)
    {
        foreach (string project in paths.Where(path => ContentPath.Extension(path) == ".csproj"))
        {
            yield return ContentPath.Resolve(project, "bin") + "/";
            yield return ContentPath.Resolve(project, "obj") + "/";
        }
    }

    private static IEnumerable<string> ExportFolders(IReadOnlyCollection<string> paths) => paths
        .Where(path => path.EndsWith($"/{PackFormat.ExportedName}", StringComparison.Ordinal))
        .Select(pack => pack[..^PackFormat.ExportedName.Length])
        .Where(folder => paths.Contains(folder + PackFormat.ExportedNotices));
}
