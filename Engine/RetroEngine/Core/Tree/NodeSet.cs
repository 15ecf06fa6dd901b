namespace RetroEngine;

/// <summary>
/// Some nodes, to enumerate without allocating: those that matched when the loop began, and still exist.
/// </summary>
public readonly struct NodeSet
{
    private readonly SceneTree _tree;
    private readonly QueryDescription? _query;
    private readonly string? _group;
    private readonly Entity _parent;

    internal NodeSet(SceneTree tree, QueryDescription query, string? group)
    {
        _tree = tree;
        _query = query;
        _group = group;
    }

    internal NodeSet(Node parent)
    {
        _tree = parent.Tree;
        _parent = parent.Entity;
    }

    /// <summary>How many there are.</summary>
    public int Count
    {
        get
        {
            using var nodes = GetEnumerator();
            return nodes.Count;
        }
    }

    /// <summary>The first of them, or null if there are none.</summary>
    public Node? First
    {
        get
        {
            using var nodes = GetEnumerator();
            return nodes.MoveNext() ? nodes.Current : null;
        }
    }

    /// <summary>Copies them to a new list.</summary>
    public List<Node> ToList() => [.. this];

    /// <summary>Begins a loop.</summary>
    public NodeEnumerator GetEnumerator()
    {
        var found = _tree.RentList();
        if (_query is null)
        {
            AddChildren(found);
        }
        else
        {
            AddMatches(_query, found);
        }

        return new NodeEnumerator(_tree, found);
    }

    private void AddChildren(List<Entity> found)
    {
        for (var child = _tree.Links[_parent].FirstChild; !child.IsNull; child = _tree.Links[child].Next)
        {
            found.Add(child);
        }
    }

    private void AddMatches(QueryDescription query, List<Entity> found)
    {
        foreach (var chunk in _tree.World.Query(query))
        {
            if (_group is null && chunk.Has<Hierarchy>())
            {
                found.AddRange(chunk.Entities);
            }
            else if (_group is not null)
            {
                var groups = chunk.GetSpan<Groups>();
                for (int i = 0; i < groups.Length; i++)
                {
                    if (groups[i].Contains(_group))
                    {
                        found.Add(chunk.Entities[i]);
                    }
                }
            }
        }
    }
}
