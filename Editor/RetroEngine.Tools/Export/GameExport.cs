using System.Globalization;
using System.Runtime.InteropServices;

namespace RetroEngine.Tools;

/// <summary>Turns a project into a folder for players: a program, a pack, notices and a place for mods.</summary>
internal sealed class GameExport(string project, TextWriter progress)
{
    private const string ModsFolder = "mods";

    private readonly string _folder = ProjectApp.FolderOf(project);

    /// <summary>The platforms that both SDL and Lua come built for.</summary>
    public static string[] Runtimes => ["linux-x64", "linux-arm64", "win-x64", "win-arm64", "osx-arm64", "osx-x64"];

    public static string ThisRuntime =>
        ThisSystem + (RuntimeInformation.OSArchitecture == Architecture.Arm64 ? "-arm64" : "-x64");

    private static string ThisSystem
    {
        get
        {
            if (OperatingSystem.IsWindows())
            {
                return "win";
            }

            return OperatingSystem.IsMacOS() ? "osx" : "linux";
        }
    }

    /// <summary>The game's name as every system allows it for a file.</summary>
    public static string ProgramName(string gameName, string runtime)
    {
        string name = UserFolder.SafeName(gameName);
        bool isTaken = name.Equals(ModsFolder, StringComparison.OrdinalIgnoreCase);
        return name + (isTaken ? "-game" : "") + ProgramPublisher.Extension(runtime);
    }

    /// <summary>Exports to a new or empty folder, which gets nothing until all is ready.</summary>
    public void Run(string runtime, string output)
    {
        NewFolder.Require(output, []);
        var work = Directory.CreateTempSubdirectory("retro-export-");
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Discard(work));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Discard(work));
        try
        {
            string gameName = Check();
            string name = ProgramName(gameName, runtime);
            var program = ProgramPublisher.Publish(GameCode.Find(_folder), runtime, name, work.FullName, progress);
            progress.WriteLine("packing the content");
            AddContent(program.Folder);
            File.WriteAllText(Path.Join(program.Folder, PackFormat.ExportedNotices), Notices.Write(program.Packages));

            NewFolder.Require(output, []);
            double megabytes = CopyTree(program.Folder, output) / 1e6;
            progress.WriteLine(string.Create(
                CultureInfo.InvariantCulture,
                $"exported {Path.Join(output, name)} for {runtime}, {megabytes:0.0} MB in all"));
        }
        finally
        {
            Discard(work);
        }
    }

    private void Discard(DirectoryInfo work)
    {
        try
        {
            work.Delete(recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            progress.WriteLine($"cannot remove {work.FullName}: {error.Message}");
        }
    }

    /// <summary>Returns how many bytes it copied.</summary>
    private static long CopyTree(string from, string to)
    {
        Directory.CreateDirectory(to);
        long bytes = 0;
        foreach (var entry in new DirectoryInfo(from).EnumerateFileSystemInfos())
        {
            string target = Path.Join(to, entry.Name);
            bytes += entry is FileInfo file ? file.CopyTo(target).Length : CopyTree(entry.FullName, target);
        }

        return bytes;
    }

    /// <summary>Refuses content with errors, and returns the game's name.</summary>
    private string Check()
    {
        progress.WriteLine("checking the project");
        using var app = ProjectApp.Open(_folder);
        ProjectApp.Check(app, mods: [], progress);
        return app.Project.Find("name") is null ? new DirectoryInfo(_folder).Name : app.Project.Name;
    }

    private void AddContent(string destination)
    {
        using var files = new ContentFiles();
        files.Mount(new FolderSource(_folder), _folder);
        var paths = PackContents.Among([.. files.List()]);
        using (var pack = File.Create(Path.Join(destination, PackFormat.ExportedName)))
        {
            PackWriter.Write(files, paths.Where(path => !IsMod(path)), pack);
        }

        Directory.CreateDirectory(Path.Join(destination, ModsFolder));
        foreach (string path in paths.Where(IsMod))
        {
            NewFolder.Add(Path.Join(destination, path), files.ReadBytes(path));
        }

        static bool IsMod(string path) => path.StartsWith($"{ModsFolder}/", StringComparison.Ordinal);
    }
}
