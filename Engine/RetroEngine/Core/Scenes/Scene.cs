namespace RetroEngine;

/// <summary>
/// A tree of nodes, ready to be instanced: a scene file with its instances and patches, a model or a map.
/// </summary>
public sealed class Scene
{
    internal const string Suffix = ".scene.toml";

    internal Scene(string name, SceneNode root, IReadOnlyList<Fault> faults)
    {
        Name = name;
        Root = root;
        Faults = faults;
    }

    /// <summary>The name that an instance gets unless it is given one: its file's, without the ending.</summary>
    public string Name { get; }

    internal SceneNode Root { get; }

    /// <summary>Its warnings; in an editor its errors too, since there it loads in spite of them.</summary>
    internal IReadOnlyList<Fault> Faults { get; }

    internal static bool IsSceneFile(string path) => path.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase);
}
