namespace RetroEngine;

/// <summary>
/// Chooses among nodes by their order in the tree, which unlike their order in memory is the scene file's.
/// </summary>
internal static class TreeOrder
{
    /// <summary>The first visible node that has a component.</summary>
    public static Node? FirstVisible<T>(SceneTree tree)
        where T : struct
    {
        Node? first = null;
        foreach (var node in tree.With<T>())
        {
            if (node.IsVisible && (first is null || Precedes(node, first.Value)))
            {
                first = node;
            }
        }

        return first;
    }

    public static bool Precedes(Node first, Node second)
    {
        var links = first.Tree.Links;
        var (a, b) = (first.Entity, second.Entity);
        while (links[a].Parent != links[b].Parent)
        {
            (a, b) = links[a].Depth > links[b].Depth ? (links[a].Parent, b) : (a, links[b].Parent);
        }

        if (a == b)
        {
            return links[first.Entity].Depth < links[second.Entity].Depth;
        }

        while (!a.IsNull && a != b)
        {
            a = links[a].Next;
        }

        return a == b;
    }
}
