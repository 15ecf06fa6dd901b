using System.Reflection;
using System.Runtime.Loader;

namespace RetroEngine.Tools;

/// <summary>Builds the C# that a project's <c>csharp</c> key names, and lets tools see its components.</summary>
internal static class GameCode
{
    /// <summary>The full path of a project folder's .csproj, or null if it has none.</summary>
    /// <remarks>
    /// It is read from the folder itself, never through the layers, so that no mod can name code to run.
    /// </remarks>
    public static string? Find(string projectFolder)
    {
        string file = Path.Combine(projectFolder, Project.FileName);
        string text = File.Exists(file) ? TextDecoder.Decode(File.ReadAllBytes(file), Project.FileName) : "";
        if (TomlReader.Read(text, Project.FileName).Find("csharp") is not { } named)
        {
            return null;
        }

        string path = Path.GetFullPath(Path.Combine(projectFolder, named.AsText().Replace('\\', '/')));
        return File.Exists(path) ? path : throw named.Fault($"there is no C# project '{named.AsText()}'");
    }

    /// <summary>Builds a .csproj and returns its assembly's path.</summary>
    /// <exception cref="ContentException">The compiler's errors.</exception>
    public static string Build(string csproj)
    {
        EngineLink.Refresh(Path.GetDirectoryName(csproj)!);
        string[] build = ["build", csproj, "-c", "Release", "-t:Build", "-getProperty:TargetPath", "-v:q"];
        return Dotnet.Build(csproj, build).Trim().Split('\n')[^1].Trim();
    }

    /// <summary>Loads a built game from a copy in memory, so that its file can be built again meanwhile.</summary>
    public static Assembly Load(string assemblyPath)
    {
        // The engine's assemblies resolve to the tool's own; only the game's other libraries come from its folder.
        var context = new AssemblyLoadContext(assemblyPath);
        context.Resolving += (_, name) =>
        {
            string path = Path.Combine(Path.GetDirectoryName(assemblyPath)!, name.Name + ".dll");
            return File.Exists(path) ? Read(path) : null;
        };
        return Read(assemblyPath);

        Assembly Read(string path) => context.LoadFromStream(new MemoryStream(File.ReadAllBytes(path)));
    }

    /// <summary>Adds a game's components; two with one name are a <see cref="ContentException"/>.</summary>
    public static void AddComponents(App app, Assembly game) => Guard(game, () => app.AddComponents(game));

    /// <summary>Adds a game's components, and each of its plugins that can be made without arguments.</summary>
    public static void AddTo(App app, Assembly game) => Guard(game, () =>
    {
        app.AddComponents(game);
        foreach (var type in game.GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IPlugin))))
        {
            if (type.GetConstructor([])?.Invoke(null) is IPlugin plugin)
            {
                app.AddPlugin(plugin);
            }
        }
    });

    private static void Guard(Assembly game, Action add)
    {
        try
        {
            add();
        }
        catch (Exception error) when (error is not ContentException)
        {
            throw new ContentException(
                $"{game.GetName().Name}.dll", $"the game's C# cannot be set up: {error.GetBaseException().Message}");
        }
    }
}
