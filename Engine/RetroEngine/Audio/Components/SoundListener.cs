using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Makes this node the place from which sounds are heard, instead of the camera.</summary>
[Component]
public struct SoundListener()
{
    /// <summary>Whether it is in use.</summary>
    public bool Enabled = true;

    internal static Ears Find(App app)
    {
        var flatView = app.View2D;
        var center = flatView.Center;
        var view = app.Graphics3D.Camera?.GlobalMatrix3D ?? Matrix4x4.Identity;
        var position = view.Translation;
        foreach (var node in app.Tree.With<SoundListener>())
        {
            if (node.Get<SoundListener>().Enabled)
            {
                (center, position) = (node.GlobalPosition2D, node.GlobalPosition3D);
                break;
            }
        }

        // Left and right are always the camera's, since they must agree with the picture.
        return new Ears(
            center, flatView.Bounds.Width, position, PortableMath.Normalize(new Vector3(view.M11, view.M12, view.M13)));
    }
}
