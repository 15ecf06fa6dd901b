using System.Text;

namespace RetroEngine.Tools;

/// <summary>Makes projects from the folders of Content/Templates, which this assembly carries.</summary>
internal static class ProjectTemplates
{
    public static string[] Kinds => ["2d", "3d"];

    /// <summary>Writes a game that is named after its folder, which must be new or hold only hidden files.</summary>
    public static void Create(string folder, string kind, bool withCSharp)
    {
        string root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var files = withCSharp ? Layers("common", kind, "csharp", $"{kind}-csharp") : Layers("common", kind);
        if (withCSharp)
        {
            files = files.Where(file => ContentPath.Extension(file.Key) != ".lua").ToDictionary();
        }

        files[Project.FileName] = Rename(files[Project.FileName], Path.GetFileName(root), withCSharp);
        NewFolder.Require(folder, [.. files.Keys, LocalFiles.FolderName]);
        foreach (var (path, bytes) in files)
        {
            NewFolder.Add(Path.Join(root, path), bytes);
        }

        LocalFiles.Create(root);
    }

    /// <summary>The files of some template folders by their paths within them. A later folder's file wins.</summary>
    public static Dictionary<string, byte[]> Layers(params string[] folders)
    {
        Dictionary<string, byte[]> files = [];
        foreach (var (path, bytes) in folders.SelectMany(folder => Resources.Under($"Templates/{folder}/")))
        {
            files[path] = bytes;
        }

        return files;
    }

    private static byte[] Rename(byte[] project, string name, bool withCSharp)
    {
        string naming = $"name = {TomlWriter.Quote(name)}" + (withCSharp ? "\ncsharp = \"Game.csproj\"" : "");
        var lines = Encoding.UTF8.GetString(project).Split('\n')
            .Select(line => line.StartsWith("name = ", StringComparison.Ordinal) ? naming : line);
        return Encoding.UTF8.GetBytes(string.Join('\n', lines));
    }
}
