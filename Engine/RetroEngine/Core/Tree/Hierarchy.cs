namespace RetroEngine;

/// <summary>What makes an entity a node: its name and its links to the nodes around it.</summary>
internal struct Hierarchy
{
    public string Name;
    public Entity Parent;
    public Entity FirstChild;
    public Entity LastChild;
    public Entity Previous;
    public Entity Next;
    public int Depth;
    public bool IsQueuedForFree;
}
