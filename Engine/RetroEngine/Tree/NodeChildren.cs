namespace RetroEngine;

/// <summary>A node's children, in order. They may be added, moved and freed while they are enumerated.</summary>
public readonly struct NodeChildren
{
    private readonly Node _parent;

    internal NodeChildren(Node parent) => _parent = parent;

    /// <summary>How many there are.</summary>
    public int Count
    {
        get
        {
            using var nodes = GetEnumerator();
            return nodes.Count;
        }
    }

    /// <summary>Copies them to a new list.</summary>
    public List<Node> ToList() => [.. this];

    /// <summary>Begins a loop.</summary>
    public NodeEnumerator GetEnumerator()
    {
        var tree = _parent.Tree;
        var found = tree.RentList();
        for (var child = tree.Links[_parent.Entity].FirstChild; !child.IsNull; child = tree.Links[child].Next)
        {
            found.Add(child);
        }

        return new NodeEnumerator(tree, found);
    }
}
