using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Moves the 2D cameras, and works out what each sees.</summary>
internal static class Cameras2D
{
    public static void Update(App app)
    {
        foreach (var node in app.Tree.With<Camera2D>())
        {
            ref var camera = ref node.Get<Camera2D>();
            var target = TargetOf(node, camera);
            if (target.TryGet(out GlobalTransform2D global) && !global.Glides)
            {
                camera.Snap();
            }

            float seconds = node.CanProcess ? app.Time.Delta : 0;
            camera.Trail.Advance(camera, target.GlobalPosition2D, Lens(node, camera, 1), seconds);
            camera.Shake = Math.Max(camera.Shake - (camera.ShakeDecay * seconds), 0);
        }
    }

    /// <summary>The pixels of a picture that a camera's viewport covers, from the top left.</summary>
    public static Rect AreaOf(Node? camera, Vector2I size) =>
        camera is { } node ? CameraChooser.AreaOf(node.Get<Camera2D>().Viewport, size) : new Rect(Vector2.Zero, size);

    public static View2D ViewOf(Node? cameraNode, Vector2I size, float alpha)
    {
        if (cameraNode is not { } node)
        {
            return new View2D(Matrix3x2.Identity, Vector2.Zero, size);
        }

        ref var camera = ref node.Get<Camera2D>();
        var lens = Lens(node, camera, alpha);
        var target = MatrixAt(TargetOf(node, camera), alpha).Translation;
        var center = camera.Trail.CenterAt(target, lens, alpha) + Pixels.Place(lens.Turn(camera.Offset));
        var half = new Vector2(size.X / 2, size.Y / 2);
        if (!camera.Limits.IsEmpty)
        {
            var least = camera.Limits.Position + (half / camera.Zoom);
            var most = camera.Limits.End - ((size - half) / camera.Zoom);

            // Limits narrower than the view leave only their middle.
            var middle = (least + most) / 2;
            var inside =
                Vector2.Clamp(lens.Inverse().Turn(center), Vector2.Min(least, middle), Vector2.Max(most, middle));
            center = Pixels.Place(lens.Turn(inside));
        }

        return new View2D(lens, center - half + Tremor(node, camera.Shake), size);
    }

    private static Node TargetOf(Node node, in Camera2D camera) => node.Find(camera.Follow) ?? node;

    private static Matrix3x2 MatrixAt(Node node, float alpha) =>
        alpha < 1 ? node.GlobalMatrixAt(alpha) : node.GlobalMatrix2D;

    private static Matrix3x2 Lens(Node node, in Camera2D camera, float alpha)
    {
        var right = camera.Rotates ? MatrixAt(node, alpha).X : Vector2.UnitX;
        float length = MathF.Sqrt((right.X * right.X) + (right.Y * right.Y));
        right = (length > 0 ? right / length : Vector2.UnitX) * camera.Zoom;
        return new Matrix3x2(right.X, -right.Y, right.Y, right.X, 0, 0);
    }

    // Made from the clock, so that shaking takes nothing from the game's random numbers.
    private static Vector2 Tremor(Node node, float reach)
    {
        if (!(reach > 0) || !node.CanProcess)
        {
            return Vector2.Zero;
        }

        // Degrees a tick, chosen to share no factor with a turn, so that the path does not soon repeat.
        const int Turn = 360;
        const int XStride = 97;
        const int YStride = 131;
        long ticks = node.App.Time.Ticks;
        var wave = new Vector2(
            PortableMath.SinCosDegrees(ticks * XStride % Turn).Sin,
            PortableMath.SinCosDegrees(ticks * YStride % Turn).Cos);
        return Pixels.Place(wave * reach);
    }
}
