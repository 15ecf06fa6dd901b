namespace RetroEngine;

/// <summary>
/// Makes this node's 3D or 2D camera draw into a texture, for a Material to show, instead of on the screen.
/// </summary>
[Component(IsModifier = true)]
public struct RenderTarget()
{
    internal const int MaxSide = 2048;

    /// <summary>The texture's size in pixels, at most 2048 a side.</summary>
    public Vector2I Size = new(128, 128);

    /// <summary>
    /// Whether the camera draws into the texture; if not, it is an ordinary camera, and the texture keeps its picture.
    /// </summary>
    public bool Enabled = true;

    /// <summary>The colour behind a 2D camera's picture.</summary>
    public Color Background = Color.Black;

    internal readonly Vector2I ClampedSize => new(Math.Clamp(Size.X, 1, MaxSide), Math.Clamp(Size.Y, 1, MaxSide));
}
