using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws a camera's picture: once, or through a lens several times into the accumulation buffer.</summary>
internal sealed class CameraRenderer(App app, ViewRenderer views)
{
    private const float GoldenAngle = 137.50776f;

    private readonly DrawPass3D _view = new();

    /// <summary>The view from a camera node at a moment between the last two ticks.</summary>
    public static View3D ViewOf(Node camera, Vector2I size, float alpha) => new(
        camera.Get<Camera3D>(),
        camera.TryGet(out GlobalTransform3D place) ? place.At(alpha) : camera.GlobalMatrix3D,
        size);

    /// <param name="renderer">What draws, on all of its target.</param>
    /// <param name="camera">The camera's node.</param>
    /// <param name="atmosphere">The world's.</param>
    /// <param name="isClear">Whether its pixels are known to be empty already.</param>
    public void Draw(Renderer renderer, Node camera, in Atmosphere atmosphere, bool isClear)
    {
        var size = new Vector2I(renderer.Target.Width, renderer.Target.Height);
        if (!camera.TryGet(out Lens lens) || lens.Samples <= 1)
        {
            Draw(renderer, ViewOf(camera, size, app.Time.Alpha), atmosphere, isClear);
            return;
        }

        int samples = Math.Min(lens.Samples, 32);
        for (int i = 0; i < samples; i++)
        {
            float alpha = app.Time.Alpha - (lens.MotionBlur * (samples - 1 - i) / (samples - 1));
            var view = ViewOf(camera, size, alpha);
            Draw(renderer, view, Jitter(view, lens, i, samples), atmosphere, alpha, isClear && i == 0);
            renderer.Scissor = PixelsOf(view);
            renderer.Accumulate(i == 0 ? AccumulateOperation.Load : AccumulateOperation.Accumulate, 1f / samples);
        }

        renderer.Accumulate(AccumulateOperation.Return, 1);
        renderer.Scissor = null;
    }

    public void Draw(Renderer renderer, in View3D view, in Atmosphere atmosphere, bool isClear) =>
        Draw(renderer, view, (view.View, view.Projection), atmosphere, app.Time.Alpha, isClear);

    private static PixelRect PixelsOf(in View3D view)
    {
        var area = view.Area;
        return new PixelRect((int)area.X, view.ScreenSize.Y - (int)area.End.Y, (int)area.Width, (int)area.Height);
    }

    /// <summary>
    /// The matrices of one sample: shifted within the pixel, and seen from another point of the lens.
    /// </summary>
    private static (Matrix4x4 View, Matrix4x4 Projection) Jitter(
        in View3D camera, in Lens lens, int sample, int samples)
    {
        // Each sample has a row and a column of the pixel to itself, where the count allows.
        float across = (sample + 0.5f) / samples;
        float down = (MathF.Floor(((sample * 0.618034f) + 0.3f) % 1 * samples) + 0.5f) / samples;
        var shift = lens.Antialias
            ? (new Vector2(across, down) - new Vector2(0.5f)) * 2 / camera.Area.Size
            : Vector2.Zero;
        var (sin, cos) = PortableMath.SinCosDegrees(sample * GoldenAngle);
        var offset = new Vector2(cos, sin) * lens.Aperture * MathF.Sqrt(across);

        // The eye steps aside, and a shear brings the plane of focus back to where it was.
        var shear = Matrix4x4.Identity with { Z = new Vector4(-offset / lens.FocusDistance, 1, 0) };
        return (
            PortableMath.Multiply(camera.View, Matrix4x4.CreateTranslation(new Vector3(-offset, 0))),
            PortableMath.Multiply(
                PortableMath.Multiply(shear, camera.Projection), Matrix4x4.CreateTranslation(new Vector3(shift, 0))));
    }

    private void Draw(
        Renderer renderer,
        in View3D camera,
        in (Matrix4x4 View, Matrix4x4 Projection) matrices,
        in Atmosphere atmosphere,
        float alpha,
        bool isClear)
    {
        if (PixelsOf(camera) is not { Width: > 0, Height: > 0 } pixels)
        {
            return;
        }

        if (!isClear)
        {
            renderer.ResetState();
            renderer.Scissor = pixels;
            renderer.Clear(atmosphere.Background.ToVector4(), depth: 1, stencil: 0);
        }

        double seconds = app.Time.Seconds - (app.Tree.IsPaused ? 0 : (1 - alpha) * app.Time.Delta);
        _view.Begin(renderer, camera.Camera, matrices.View, matrices.Projection, pixels);
        views.DrawCamera(_view, atmosphere, app.Look.Applied, alpha, seconds);
    }
}
