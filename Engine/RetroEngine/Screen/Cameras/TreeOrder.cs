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
            if (node.IsVisible && (first is null || Compare(node, first.Value) < 0))
            {
                first = node;
            }
        }

        return first;
    }

    /// <summary>Negative if the first node comes before the second in a walk of the tree, parents first.</summary>
    public static int Compare(Node first, Node second)
    {
        var links = first.Tree.Links;
        var (a, b) = (first.Entity, second.Entity);
        while (links[a].Parent != links[b].Parent)
        {
            if (links[a].Depth > links[b].Depth)
            {
                a = links[a].Parent;
            }
            else
            {
                b = links[b].Parent;
            }
        }

        if (a == b)
        {
            return links[first.Entity].Depth.CompareTo(links[second.Entity].Depth);
        }

        // Walking from both siblings ends at once when either is near its end of a long row.
        var (afterA, beforeB) = (a, b);
        while (!afterA.IsNull && !beforeB.IsNull && afterA != b)
        {
            afterA = links[afterA].Next;
            beforeB = links[beforeB].Previous;
        }

        return afterA == b ? -1 : 1;
    }
}
