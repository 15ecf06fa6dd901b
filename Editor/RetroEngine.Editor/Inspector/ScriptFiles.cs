using RetroEngine.Lua;

namespace RetroEngine.Editor;

/// <summary>The Lua scripts of nodes.</summary>
internal static class ScriptFiles
{
    public const string Template = """
        -- These show in the inspector, and on self.
        fields = { speed = 1.0 }

        function ready(self)
        end

        function update(self, dt)
        end

        """;

    public static string? Of(OpenScene scene, string path) =>
        scene
            .Stage.Find(path)
            ?.Components.Select(component => (component.Prototype as Script?)?.File?.Path)
            .FirstOrDefault(file => file is not null);

    public static FieldChange Attach(string path, string file) => new(path, [nameof(Script), "file"], file);
}
