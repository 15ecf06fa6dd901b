namespace RetroEngine;

/// <summary>A view of the 3D world, down the node's -z axis.</summary>
[Component, Requires<Transform3D>]
public struct Camera3D()
{
    /// <summary>The field of view from top to bottom, in degrees.</summary>
    [Limits(1, 179)]
    public float Fov = 60;

    /// <summary>If above 0, the view has no perspective and is this many metres high.</summary>
    [Limits(0, 1e6)]
    public float OrthographicSize;

    /// <summary>The distance to the nearest thing that is drawn.</summary>
    [Limits(0.001, 1e6)]
    public float Near = 0.1f;

    /// <summary>The distance to the farthest thing that is drawn.</summary>
    [Limits(0.01, 1e7)]
    public float Far = 500;

    /// <summary>Whether it may be used.</summary>
    public bool Enabled = true;

    /// <summary>Of cameras with the same viewport, the highest is used, and then the first in the tree.</summary>
    public int Priority;

    /// <summary>
    /// The part of the screen that it fills, in shares of the whole: [0, 0, 0.5, 1] is the left half.
    /// </summary>
    public Rect Viewport = new(0, 0, 1, 1);

    /// <summary>The bits of the Appearance layers that it sees.</summary>
    public int Layers = -1;

    /// <summary>A way of drawing that shows how the scene is built.</summary>
    public DebugView Debug;
}
