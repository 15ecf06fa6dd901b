using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Makes this node the place from which sounds are heard, instead of the camera: 2D sounds if it lies in the 2D world,
/// and 3D sounds if in the 3D one.
/// </summary>
[Component]
public struct SoundListener()
{
    /// <summary>Whether it is in use.</summary>
    public bool Enabled = true;

    internal static Ears FindEars(App app)
    {
        Vector2? position2D = null;
        Vector3? position3D = null;
        foreach (var node in app.Tree.With<SoundListener>())
        {
            if (node.Get<SoundListener>().Enabled)
            {
                position2D ??= IsPlacedBy<Transform2D>(node) ? node.GlobalPosition2D : null;
                position3D ??= IsPlacedBy<Transform3D>(node) ? node.GlobalPosition3D : null;
            }
        }

        // Left and right are always the camera's, since they must agree with the picture.
        var view2D = app.View2D;
        var camera3D = app.Graphics3D.Camera?.GlobalMatrix3D ?? Matrix4x4.Identity;
        var right = PortableMath.Normalize(camera3D.X.AsVector3());
        return new Ears(position2D ?? view2D.Center, view2D.Bounds.Width, position3D ?? camera3D.Translation, right);
    }

    private static bool IsPlacedBy<TTransform>(Node node)
        where TTransform : struct =>
        node.Has<TTransform>() || (node.Parent is { } above && IsPlacedBy<TTransform>(above));
}
