using System.Text;

namespace RetroEngine.Editor;

/// <summary>Checks the folders that the user names.</summary>
internal static class ProjectFolder
{
    public const string ModFile = "mod.toml";

    /// <summary>The project at a path, which may name its folder, its project.toml or a pack of it.</summary>
    public static string Find(string path)
    {
        if (path.Length == 0 || path.Contains('\0'))
        {
            throw new EditException("name the folder that holds the game's project.toml");
        }

        string full = Path.GetFullPath(path);
        full = Path.GetFileName(full) == Project.FileName ? Path.GetDirectoryName(full)! : full;
        return File.Exists(Path.Join(full, Project.FileName)) || File.Exists(full) ? full
            : File.Exists(Path.Join(full, "game.pack")) ? Path.Join(full, "game.pack")
            : throw new EditException(
                $"{path}: there is no {Project.FileName} here; name a project's folder, or start one with 'retro new'");
    }

    /// <summary>A mod's folder, which is given a mod.toml if it is new or empty.</summary>
    public static string EnsureMod(string folder)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        if (!File.Exists(Path.Join(folder, ModFile)))
        {
            if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
            {
                throw new EditException($"{folder} is not a mod: name an empty folder, or one with a {ModFile}");
            }

            string name = Path.GetFileName(folder);
            string id = string.Concat(
                name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '_'));
            SafeFile.Write(
                Path.Join(folder, ModFile),
                Encoding.UTF8.GetBytes(
                    $"format = 1\nid = \"{id}\"\nversion = \"1.0.0\"\nname = {TomlWriter.Quote(name)}\n"));
        }

        return folder;
    }
}
