using System.Text;
using RetroEngine.Lua;

namespace RetroEngine.Tools;

/// <summary>Keeps a project's <c>.retro</c> folder, which follows from the engine and is never committed.</summary>
internal static class LocalFiles
{
    public const string FolderName = ".retro";

    private const string Schema = "scene.schema.json";
    private const string Annotations = "api.d.lua";

    /// <summary>Writes the folder. It builds nothing, because a game's build calls it.</summary>
    public static void Create(string project)
    {
        EngineLink.Refresh(GameCode.Find(project) is { } csproj ? Path.GetDirectoryName(csproj)! : project);
        using var app = ProjectApp.Open(null);
        Describe(app, project);
    }

    /// <summary>Adds a freshly built game's own components to the completion files, if the project has those.</summary>
    public static void Follow(string project, string assembly)
    {
        // The schema carries the time of the build that it describes.
        string schema = Path.Join(project, FolderName, Schema);
        if (File.Exists(schema) && File.GetLastWriteTimeUtc(schema) != File.GetLastWriteTimeUtc(assembly))
        {
            using var app = ProjectApp.Open(null);
            GameCode.AddComponents(app, GameCode.Load(assembly));
            Describe(app, project);
            File.SetLastWriteTimeUtc(schema, File.GetLastWriteTimeUtc(assembly));
        }
    }

    /// <summary>Leaves a file that already holds the text alone, so that nothing is built again for it.</summary>
    public static void WriteIfChanged(string file, string text)
    {
        if (!File.Exists(file) || File.ReadAllText(file) != text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            AtomicFile.Write(file, Encoding.UTF8.GetBytes(text));
        }
    }

    private static void Describe(App app, string project)
    {
        WriteIfChanged(Path.Join(project, FolderName, Schema), SceneSchema.Write(app.Components));
        WriteIfChanged(Path.Join(project, FolderName, Annotations), LuaAnnotations.Write(app));
    }
}
