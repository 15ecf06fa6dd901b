namespace RetroEngine;

/// <summary>What one view has to draw, by pass.</summary>
internal sealed class ViewQueues
{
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
