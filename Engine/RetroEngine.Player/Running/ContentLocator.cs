namespace RetroEngine;

/// <summary>Finds a game's content from its program, whatever the working folder is.</summary>
internal static class ContentLocator
{
    /// <summary>
    /// The environment variable by which <c>retro run</c> tells a game's program which project to play.
    /// </summary>
    public const string ProjectVariable = "RETRO_PROJECT";

    public static string Find(string content, string programFolder)
    {
        var pack = Path.Combine(programFolder, PackFormat.ExportedName);
        if (File.Exists(pack))
        {
            return pack;
        }

        // Going up from bin/ finds the source folder, so that a game in the making plays and reloads its own files.
        for (var folder = new DirectoryInfo(programFolder); folder is not null; folder = folder.Parent)
        {
            var path = Path.GetFullPath(content, folder.FullName);
            if (File.Exists(path) || File.Exists(Path.Combine(path, Project.FileName)))
            {
                return path;
            }
        }

        return content;
    }
}
