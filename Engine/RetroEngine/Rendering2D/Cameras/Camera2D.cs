namespace RetroEngine;

/// <summary>Shows the 2D world with its node, or the node that it follows, in the middle of the screen.</summary>
[Component, Requires<Transform2D>]
public struct Camera2D()
{
    /// <summary>Whether it may be used.</summary>
    public bool Enabled = true;

    /// <summary>Of cameras with the same viewport, the highest is used, and then the first in the tree.</summary>
    public int Priority;

    /// <summary>
    /// The part of the screen that it fills, in shares of the whole: [0, 0, 0.5, 1] is the left half.
    /// </summary>
    public Rect Viewport = new(0, 0, 1, 1);

    /// <summary>Screen pixels to a pixel of the world.</summary>
    [Limits(0.01, 100)]
    public float Zoom = 1;

    /// <summary>World pixels by which the view is moved.</summary>
    public Vector2 Offset;

    /// <summary>Whether the view turns with the camera's node.</summary>
    public bool Rotates;

    /// <summary>The node to keep in view, instead of the camera's own.</summary>
    public NodePath Follow;

    /// <summary>How fast it catches up, as a rate a second: 5 is soft, 15 is tight, and 0 never lags.</summary>
    [Limits(0)]
    public float Smoothing;

    /// <summary>
    /// The size of a box in the middle, within which the followed node moves and the camera does not.
    /// </summary>
    public Vector2 DeadZone;

    /// <summary>The part of the world that the view stays inside; no limits if empty.</summary>
    public Rect Limits;

    /// <summary>Set it to shake the view by this many screen pixels; it dies away by itself.</summary>
    [Limits(0, 1000)]
    public float Shake;

    /// <summary>The pixels a second by which the shake dies away.</summary>
    [Limits(0)]
    public float ShakeDecay = 16;

    internal CameraTrail Trail;

    /// <summary>Jumps to the followed node, without smoothing.</summary>
    public void Snap() => Trail = default;
}
