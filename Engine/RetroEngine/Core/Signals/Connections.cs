namespace RetroEngine;

/// <summary>Connects a node's signals to methods of other nodes, from a scene file.</summary>
[Component(IsModifier = true)]
public struct Connections()
{
    /// <summary>One entry for each connection.</summary>
    public Connection[] Signals = [];
}
