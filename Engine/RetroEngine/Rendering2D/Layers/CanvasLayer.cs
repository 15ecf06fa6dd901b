namespace RetroEngine;

/// <summary>Puts a branch on a 2D layer of its own, which by default stays fixed on the screen.</summary>
[Component]
public struct CanvasLayer()
{
    /// <summary>Higher layers draw over lower ones, whatever their z index. Everything else is on layer 0.</summary>
    [Limits(-4096, 4096)]
    public int Layer = 1;

    /// <summary>Whether the branch moves with the camera and with its ancestors, as the world does.</summary>
    public bool FollowCamera;

    /// <summary>Whether it is drawn before the 3D world, as a backdrop.</summary>
    public bool Backdrop;
}
