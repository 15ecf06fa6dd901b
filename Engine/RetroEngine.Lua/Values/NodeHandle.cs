namespace RetroEngine.Lua;

/// <summary>The table that stands for one node in one sandbox.</summary>
internal sealed class NodeHandle(Node node, int reference, nint identity)
{
    public Node Node { get; } = node;

    public int Reference { get; } = reference;

    public nint Identity { get; } = identity;

    /// <summary>
    /// The components that scripts have reached through it, each with the userdata that stands for it.
    /// </summary>
    public (int Type, int Reference)[] Views { get; set; } = [];

    /// <summary>The one of those that was used last, kept here to save a trip to memory.</summary>
    public (int Type, int Reference) LastView { get; set; } = (-1, 0);

    /// <summary>The managed bytes that this sandbox's scripts have stored in the node, by what holds them.</summary>
    public Dictionary<object, long>? Retained { get; set; }
}
