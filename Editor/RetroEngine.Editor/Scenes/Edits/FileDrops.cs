namespace RetroEngine.Editor;

/// <summary>Works out what dropping files into a scene does.</summary>
/// <param name="scene">The scene that takes the drop.</param>
/// <param name="parent">Where new nodes go.</param>
/// <param name="target">The node under the pointer, which a script or a texture is given to.</param>
/// <param name="isFlat">Whether the scene is being edited in 2D.</param>
/// <param name="place">The transform of new nodes, which is empty for a drop on the tree.</param>
internal sealed class FileDrops(OpenScene scene, string parent, string? target, bool isFlat, DataTable place)
{
    private static string[] MeshTexture => FieldKeys.Of<Material>(nameof(Material.Texture));

    /// <summary>What is done to each new instance, within the same step of the history.</summary>
    public Action<string>? Settle { get; init; }

    /// <summary>What the drop does, or null if one of the files means nothing there.</summary>
    public Action? Plan(IEnumerable<string> files)
    {
        var steps = files.Select(Plan).ToList();
        return steps.Contains(null) ? null : () => scene.Document.AsOneStep(() => steps.ForEach(step => step!()));
    }

    private Action? Plan(string file)
    {
        if (MapImporter.TilesetExtensions.Contains(ContentPath.Extension(file)))
        {
            return () => AddNode(file, FieldKeys.Of<TileMap>(nameof(TileMap.Map)));
        }

        return FileKinds.Of(scene.App, file) switch
        {
            FileKind.Scene or FileKind.Model => () => Instance(file),
            FileKind.Script when target is not null => () => scene.Attach([target], file),
            FileKind.Image => () => DropImage(file),
            FileKind.Sound => () => AddNode(file, SoundFile()),
            _ => null,
        };
    }

    private void DropImage(string file)
    {
        if (target is not null && scene.Stage.Live(target)?.Has<Mesh3D>() == true)
        {
            scene.Set("Set texture", new FieldChange(target, MeshTexture, file));
        }
        else if (isFlat)
        {
            AddNode(file, FieldKeys.Of<Sprite2D>(nameof(Sprite2D.Texture)));
        }
        else
        {
            string quad = Names.SnakeCase(nameof(MeshShape.Quad));
            AddNode(file, MeshTexture, DataEdits.Nest(FieldKeys.Of<Mesh3D>(nameof(Mesh3D.Shape)), quad).AsTable());
        }
    }

    private void Instance(string file)
    {
        scene.Instance(parent, file, place);
        if (scene.Current is { } path)
        {
            Settle?.Invoke(path);
        }
    }

    private string[] SoundFile()
    {
        if (place.Count == 0)
        {
            return FieldKeys.Of<Sound>(nameof(Sound.File));
        }

        return isFlat ? FieldKeys.Of<Sound2D>(nameof(Sound2D.File)) : FieldKeys.Of<Sound3D>(nameof(Sound3D.File));
    }

    private void AddNode(string file, string[] fileField, DataTable? others = null)
    {
        var keys = place.Copy();
        keys.Merge(others ?? []);
        keys.Merge(DataEdits.Nest(fileField, file).AsTable());
        scene.AddNode(parent, NodeEdits.NameFor(file), keys);
    }
}
