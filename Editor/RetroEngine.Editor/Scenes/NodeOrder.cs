namespace RetroEngine.Editor;

/// <summary>Lists a scene's nodes in the order of its tree.</summary>
internal static class NodeOrder
{
    private static readonly Comparer<int[]> Lexically = Comparer<int[]>.Create((a, b) => a.SequenceCompareTo(b));

    public static List<string> ChildrenOf(this OpenScene scene, string parent) =>
        [.. scene.Stage.Find(parent)?.Children.Keys.Select(name => TreePaths.Join(parent, name)) ?? []];

    /// <summary>A node and all below it.</summary>
    public static IEnumerable<string> Branch(this OpenScene scene, string top = TreePaths.Root) =>
        scene.ChildrenOf(top).SelectMany(child => scene.Branch(child)).Prepend(top);

    public static IEnumerable<string> SiblingsAfter(this OpenScene scene, string path)
    {
        string parent = TreePaths.ParentOf(path);
        var siblings = scene.Stage.Find(parent)!.Children;
        for (int index = siblings.IndexOf(TreePaths.NameOf(path)) + 1; index < siblings.Count; index++)
        {
            yield return TreePaths.Join(parent, siblings.GetAt(index).Key);
        }
    }

    /// <summary>The outermost of some nodes, in the order of the tree.</summary>
    public static List<string> InTreeOrder(this OpenScene scene, IEnumerable<string> paths) =>
        [.. TreePaths.Outermost(paths).OrderBy(path => IndexesOf(scene.Stage.Root, path).ToArray(), Lexically)];

    /// <summary>The place among its siblings of each node on the way to one.</summary>
    private static IEnumerable<int> IndexesOf(SceneNode node, string path)
    {
        foreach (string name in TreePaths.Steps(path))
        {
            yield return node.Children.IndexOf(name);
            node = node.Children[name];
        }
    }
}
