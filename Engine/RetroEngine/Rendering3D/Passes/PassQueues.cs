namespace RetroEngine;

/// <summary>What one pass has to draw, by the step in which it is drawn.</summary>
internal sealed class PassQueues
{
    // The room kept for the kinds of thing that a scene seldom has many of.
    private const int Few = 64;

    public List<DrawItem> Found { get; } = [];

    /// <summary>Farthest first.</summary>
    public SortedQueue<DrawItem> Carved { get; } = new();

    /// <summary>
    /// Nearest first, so that the depth test saves shading. A mirror is here for the rest of its mesh.
    /// </summary>
    public SortedQueue<(DrawItem Item, MeshGeometry Geometry)> Opaque { get; } = new();

    /// <summary>Nearest first.</summary>
    public SortedQueue<FlatSide> Mirrors { get; } = new();

    public List<DrawItem> Decals { get; } = [];

    /// <summary>The shadow planes that are drawn before the translucent things.</summary>
    public List<DrawItem> Receivers { get; } = [];

    /// <summary>Together by the node whose halo they share.</summary>
    public SortedQueue<DrawItem> Haloed { get; } = new();

    /// <summary>Farthest first.</summary>
    public SortedQueue<(DrawItem? Item, IDrawable3D? Drawable, int Tag)> Translucent { get; } = new();

    /// <summary>Makes room for a number of meshes, so that nothing has to grow when more come into view.</summary>
    public void Reserve(int meshes)
    {
        Found.EnsureCapacity(meshes);
        Opaque.Reserve(meshes);
        Translucent.Reserve(meshes);
        Carved.Reserve(Few);
        Mirrors.Reserve(Few);
        Decals.EnsureCapacity(Few);
        Receivers.EnsureCapacity(Few);
        Haloed.Reserve(Few);
    }

    public void Sort()
    {
        Carved.Sort();
        Opaque.Sort();
        Mirrors.Sort();
        Haloed.Sort();
        Translucent.Sort();
    }

    public void Clear()
    {
        Found.Clear();
        Carved.Clear();
        Opaque.Clear();
        Mirrors.Clear();
        Decals.Clear();
        Receivers.Clear();
        Haloed.Clear();
        Translucent.Clear();
    }
}
