namespace RetroEngine.Lua;

/// <summary>Knows which script made each node, and counts the nodes against that script's sandbox.</summary>
internal sealed class SpawnLedger
{
    private readonly Dictionary<Node, ScriptProgram> _makers = [];

    public void Add(Node branch, ScriptProgram maker)
    {
        _makers[branch] = maker;
        maker.Host.SpawnedNodes++;
        foreach (var child in branch.Children)
        {
            Add(child, maker);
        }
    }

    public void Forget(Node node)
    {
        if (_makers.Remove(node, out var maker))
        {
            maker.Host.SpawnedNodes--;
        }
    }

    /// <summary>Frees what a script has made, once it is stopped for making too many nodes or too large ones.</summary>
    public void FreeAllOf(ScriptProgram maker)
    {
        foreach (var node in _makers.Where(pair => pair.Value == maker).Select(pair => pair.Key).ToList())
        {
            Forget(node);
            maker.Host.Nodes.ForgetRetained(node);
            node.QueueFree();
        }
    }
}
