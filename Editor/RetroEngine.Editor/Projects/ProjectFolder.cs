using System.Text;

namespace RetroEngine.Editor;

/// <summary>Checks the folders that the user names.</summary>
internal static class ProjectFolder
{
    public const string ModsFolder = "mods";

    /// <summary>The project at a path, which may name its folder, its project.toml or a pack of it.</summary>
    public static string Find(string path)
    {
        if (path.Length == 0 || path.Contains('\0'))
        {
            throw new EditException($"name the folder that holds the game's {Project.FileName}");
        }

        string full = Path.GetFullPath(path);
        if (Path.GetFileName(full) == Project.FileName)
        {
            full = Path.GetDirectoryName(full)!;
        }

        if (File.Exists(Path.Join(full, Project.FileName)) || File.Exists(full))
        {
            return full;
        }

        string pack = Path.Join(full, PackFormat.ExportedName);
        return File.Exists(pack) ? pack : throw new EditException(
            $"{path}: there is no {Project.FileName} here; name a project's folder, or start one with 'retro new'");
    }

    /// <summary>A mod's folder, which is given a mod.toml if it is new or empty.</summary>
    public static string EnsureMod(string folder)
    {
        if (folder.Length == 0 || folder.Contains('\0'))
        {
            throw new EditException("name a folder for the mod");
        }

        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        string manifest = Path.Join(folder, ModManifest.FileName);
        if (File.Exists(manifest))
        {
            return folder;
        }

        if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            throw new EditException(
                $"{folder} is not a mod: name an empty folder, or one with a {ModManifest.FileName}");
        }

        string name = Path.GetFileName(folder);
        string text = $"{Document.BlankToml}id = \"{IdFor(name)}\"\nversion = \"1.0.0\"\n"
            + $"name = {TomlWriter.Quote(name)}\n";
        SafeFile.Write(manifest, Encoding.UTF8.GetBytes(text));
        return folder;
    }

    private static string IdFor(string name) =>
        string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '_'));
}
