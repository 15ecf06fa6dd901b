namespace RetroEngine.Editor;

/// <summary>Works out what dropping files into a scene does.</summary>
internal static class FileDrops
{
    /// <summary>What the drop does, or null if a file means nothing there.</summary>
    /// <param name="studio">The project, whose scene in hand takes the drop.</param>
    /// <param name="files">What is dropped.</param>
    /// <param name="parent">Where new nodes go.</param>
    /// <param name="target">The node under the pointer, which a script or a texture is given to.</param>
    /// <param name="place">The transform of new nodes.</param>
    public static Action? Plan(
        Studio studio,
        IReadOnlyList<string> files,
        string parent,
        string? target,
        DataTable place)
    {
        var steps = files.Select(file => Plan(studio, file, parent, target, place)).ToList();
        return steps.Contains(null)
            ? null
            : () => studio.Scene!.Document.AsOneStep(() => steps.ForEach(step => step!()));
    }

    private static Action? Plan(Studio studio, string file, string parent, string? target, DataTable place)
    {
        var scene = studio.Scene!;
        var node = target is null ? null : scene.Stage.Live(target);
        bool isFlat = studio.Pages.ScenePage!.Mode == SceneMode.Flat;
        void Add(params (string Component, string Field, DataValue Value)[] fields)
        {
            var keys = place.Copy();
            Array.ForEach(fields, field => keys[field.Component] = new DataTable { [field.Field] = field.Value });
            scene.AddNode(parent, NodeEdits.NameFor(file), keys);
        }

        return FileKinds.Of(scene.App, file) switch
        {
            _ when MapImporter.TilesetExtensions.Contains(ContentPath.Extension(file)) => () =>
                Add((nameof(TileMap), "map", file)),
            FileKind.Scene or FileKind.Model => () => scene.Instance(parent, file, place),
            FileKind.Script when target is not null => () =>
                scene.Set("Attach script", [ScriptFiles.Attach(target, file)]),
            FileKind.Image when node?.Has<Mesh3D>() == true => () =>
                scene.Set("Set texture", [new(target!, [nameof(Material), "texture"], file)]),
            FileKind.Image when isFlat => () => Add((nameof(Sprite2D), "texture", file)),
            FileKind.Image => () => Add((nameof(Mesh3D), "shape", "quad"), (nameof(Material), "texture", file)),
            FileKind.Sound => () =>
                Add(
                    (
                        place.Count == 0 ? nameof(Sound)
                        : isFlat ? nameof(Sound2D)
                        : nameof(Sound3D),
                        "file",
                        file)),
            _ => null,
        };
    }
}
