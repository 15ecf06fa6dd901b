namespace RetroEngine;

/// <summary>Steps through nodes that were gathered beforehand, passing over any that have been freed since.</summary>
public ref struct NodeEnumerator
{
    private readonly SceneTree _tree;
    private List<Entity>? _entities;
    private int _next;

    internal NodeEnumerator(SceneTree tree, List<Entity> entities)
    {
        _tree = tree;
        _entities = entities;
    }

    /// <summary>The node that the loop has reached.</summary>
    public Node Current { get; private set; }

    internal readonly int Count => _entities?.Count ?? 0;

    /// <summary>Goes on to the next node, and tells whether there is one.</summary>
    public bool MoveNext()
    {
        while (_entities is not null && _next < _entities.Count)
        {
            Current = _tree[_entities[_next++]];
            if (Current.IsAlive)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Ends the loop.</summary>
    public void Dispose()
    {
        if (_entities is not null)
        {
            _tree.Return(_entities);
            _entities = null;
        }
    }
}
