using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A camera at a place, drawing on a screen. It converts between the world and pixels, y down.</summary>
/// <param name="Camera">The camera's settings.</param>
/// <param name="Placement">The matrix from the camera's space to the world's; any scale is ignored.</param>
/// <param name="ScreenSize">The size of the whole picture, of which the camera fills its viewport.</param>
public readonly record struct View3D(Camera3D Camera, Matrix4x4 Placement, Vector2I ScreenSize)
{
    // Far enough that rounding in the camera's place does not turn a ray.
    private const float RayDepth = 64;

    /// <summary>The pixels that it fills.</summary>
    public Rect Area => CameraChooser.AreaOf(Camera.Viewport, ScreenSize);

    /// <summary>The matrix from the world's space to the eye's.</summary>
    public Matrix4x4 View =>
        PortableMath.TryInvert(Pose, out var view) ? view : Matrix4x4.CreateTranslation(-Placement.Translation);

    /// <summary>The matrix from the eye's space to clip space.</summary>
    public Matrix4x4 Projection
    {
        get
        {
            float near = Math.Max(Camera.Near, 0.001f);
            float far = Math.Max(Camera.Far, near * 1.01f);
            var half = HalfSize;
            return IsOrthographic
                ? PortableMath.Orthographic(-half.X, half.X, -half.Y, half.Y, near, far)
                : PortableMath.Frustum(-half.X * near, half.X * near, -half.Y * near, half.Y * near, near, far);
        }
    }

    internal bool IsOrthographic => Camera.OrthographicSize > 0;

    private Matrix4x4 Pose
    {
        get
        {
            var back = PortableMath.Normalize(Placement.Z.AsVector3());
            var right = PortableMath.Normalize(PortableMath.Cross(Placement.Y.AsVector3(), back));
            return Matrix4x4.Create(
                right.AsVector4(), PortableMath.Cross(back, right).AsVector4(), back.AsVector4(), Placement.W);
        }
    }

    /// <summary>Half the width and height of the view, one metre away.</summary>
    private Vector2 HalfSize => new Vector2(Area.Width / Math.Max(Area.Height, 1), 1)
        * (IsOrthographic ? Camera.OrthographicSize / 2 : PortableMath.Tan(PortableMath.Radians(Camera.Fov / 2)));

    /// <summary>Where a point of the world is on the screen, or null if it is behind the camera.</summary>
    public Vector2? ToScreen(Vector3 point)
    {
        var seen = PortableMath.Transform(point, View);
        var share = new Vector2(seen.X, -seen.Y) / (HalfSize * (IsOrthographic ? 1 : -seen.Z));
        return seen.Z < 0 ? Area.Center + (share * Area.Size / 2) : null;
    }

    /// <summary>
    /// The point of the world that shows at a place on the screen, at a depth in front of the camera.
    /// </summary>
    public Vector3 ToWorld(Vector2 pixel, float depth)
    {
        var across = (pixel - Area.Center) * 2 / Area.Size * HalfSize * (IsOrthographic ? 1 : depth);
        return PortableMath.Transform(new Vector3(across.X, -across.Y, -depth), Pose);
    }

    /// <summary>The ray, in metres, of everything that shows at a place on the screen.</summary>
    public Ray3D RayAt(Vector2 pixel)
    {
        var origin = ToWorld(pixel, 0);
        return new Ray3D(origin, PortableMath.Normalize(ToWorld(pixel, RayDepth) - origin));
    }
}
