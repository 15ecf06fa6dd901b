namespace RetroEngine.Tools;

/// <summary>Has the .NET SDK make a game's one-file program, as Sdk/Export.props describes.</summary>
internal static class ProgramPublisher
{
    private const string ProgressPrefix = "retro: ";

    public static string Extension(string runtime) => runtime.StartsWith("win", StringComparison.Ordinal) ? ".exe" : "";

    /// <summary>Returns the folder with the program and its native libraries, and the packages in them.</summary>
    /// <param name="csproj">The game's C#, or null for a game that has none.</param>
    /// <param name="runtime">The platform.</param>
    /// <param name="name">The program's file name.</param>
    /// <param name="work">An empty folder to work in.</param>
    /// <param name="progress">Is told of each step.</param>
    public static (string Folder, NuGetPackage[] Packages) Publish(
        string? csproj, string runtime, string name, string work, TextWriter progress)
    {
        csproj ??= WritePlainPlayer(Path.Join(work, "player"));
        EngineLink.Refresh(Path.GetDirectoryName(csproj)!);
        progress.WriteLine($"building the program (the first export for {runtime} downloads its .NET runtime)");
        Dictionary<string, string> properties = new()
        {
            ["CustomAfterDirectoryBuildProps"] = EngineLink.Escape(Path.Join(EngineLink.SdkFolder, "Export.props")),
            ["RetroExportProject"] = EngineLink.Escape(Path.GetFileName(csproj)),
            ["RetroExportFolder"] = EngineLink.Escape(work),
        };
        string[] publish =
            ["publish", csproj, "-c", "Release", "-r", runtime, "-p:SelfContained=true", "-tl:off", "-v:m"];
        Dotnet.Build(csproj, publish, properties, line =>
        {
            if (line.StartsWith(ProgressPrefix, StringComparison.Ordinal))
            {
                progress.WriteLine(line[ProgressPrefix.Length..]);
            }
        });

        string folder = Path.Join(work, "program");
        string built = File.ReadAllText(Path.Join(work, "name.txt")).Trim() + Extension(runtime);

        // By way of another name, since the two may differ only in letter case.
        File.Move(Path.Join(folder, built), Path.Join(work, "unnamed"));
        File.Move(Path.Join(work, "unnamed"), Path.Join(folder, name));
        Tidy(folder, name);
        var packages = File.ReadLines(Path.Join(work, "packages.txt")).Select(NuGetPackage.Holding);
        return (folder, [.. packages.OfType<NuGetPackage>().DistinctBy(package => package.Id)]);
    }

    private static string WritePlainPlayer(string folder)
    {
        foreach (var (path, bytes) in ProjectTemplates.Layers("csharp"))
        {
            NewFolder.Add(Path.Join(folder, path), bytes);
        }

        File.WriteAllText(Path.Join(folder, "code/Program.cs"), """return RetroEngine.GamePlayer.Run(args, ".");""");
        return Path.Join(folder, "Game.csproj");
    }

    // Packages mark their libraries as executable, which would leave a player guessing what to start.
    private static void Tidy(string folder, string program)
    {
        foreach (var file in new DirectoryInfo(folder).GetFiles())
        {
            if (file.Extension == ".pdb")
            {
                file.Delete();
            }
            else if (!OperatingSystem.IsWindows())
            {
                const UnixFileMode Readable =
                    UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;
                const UnixFileMode Runnable =
                    UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
                file.UnixFileMode = file.Name == program ? Readable | Runnable : Readable;
            }
        }
    }
}
