using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws a camera's picture: once, or through a lens several times into the accumulation buffer.</summary>
internal sealed class CameraRenderer
{
    private readonly App _app;
    private readonly MeshIndex _index;
    private readonly FrameBudget _budget;
    private readonly PassRenderer _passes;
    private readonly DrawPass3D _pass = new();
    private Atmosphere _atmosphere;

    /// <param name="app">Whose world is drawn.</param>
    /// <param name="collectDrawables">Submits what draws itself to a pass.</param>
    public CameraRenderer(App app, Action<DrawPass3D> collectDrawables)
    {
        _app = app;
        _index = new MeshIndex(app.Tree);
        _budget = new FrameBudget(app);
        _passes = new PassRenderer(app, _index, _budget, collectDrawables);
    }

    /// <summary>Reads what every camera of a frame shares.</summary>
    public void BeginFrame()
    {
        _atmosphere = Atmosphere.Of(_app.Tree);
        _app.Screen.Background = _atmosphere.Background;
        _index.Update();
        _budget.Reset();
        _passes.BeginFrame();
    }

    /// <param name="renderer">What draws, on all of its target.</param>
    /// <param name="camera">The camera's node.</param>
    /// <param name="isClear">Whether its pixels are known to be empty already.</param>
    public void Draw(Renderer renderer, Node camera, bool isClear)
    {
        var size = new Vector2I(renderer.Target.Width, renderer.Target.Height);
        var view = ViewOf(camera, size, _app.Time.Alpha);
        if (PixelsOf(view) is not { Width: > 0, Height: > 0 } pixels)
        {
            return;
        }

        int samples = camera.TryGet(out Lens lens) ? 1 + _budget.TakePasses(lens.ExtraSamples) : 1;
        if (samples == 1)
        {
            DrawSample(renderer, view, (view.View, view.Projection), _app.Time.Alpha, isClear);
            return;
        }

        for (int i = 0; i < samples; i++)
        {
            float alpha = _app.Time.Alpha - (lens.MotionBlur * (samples - 1 - i) / (samples - 1));
            view = ViewOf(camera, size, alpha);
            DrawSample(renderer, view, lens.Jitter(view, i, samples), alpha, isClear && i == 0);
            renderer.Scissor = pixels;
            renderer.Accumulate(i == 0 ? AccumulateOperation.Load : AccumulateOperation.Accumulate, 1f / samples);
        }

        renderer.Accumulate(AccumulateOperation.Return, 1);
        renderer.Scissor = null;
    }

    /// <summary>Draws a view that has no node, on empty pixels.</summary>
    public void Draw(Renderer renderer, in View3D view)
    {
        if (PixelsOf(view) is { Width: > 0, Height: > 0 })
        {
            DrawSample(renderer, view, (view.View, view.Projection), _app.Time.Alpha, isClear: true);
        }
    }

    /// <summary>The view from a camera node at a moment between the last two ticks.</summary>
    private static View3D ViewOf(Node camera, Vector2I size, float alpha) => new(
        camera.Get<Camera3D>(),
        camera.TryGet(out GlobalTransform3D place) ? place.At(alpha) : camera.GlobalMatrix3D,
        size);

    private static PixelRect PixelsOf(in View3D view)
    {
        var area = view.Area;
        return new PixelRect((int)area.X, view.ScreenSize.Y - (int)area.End.Y, (int)area.Width, (int)area.Height);
    }

    private void DrawSample(
        Renderer renderer,
        in View3D view,
        in (Matrix4x4 View, Matrix4x4 Projection) matrices,
        float alpha,
        bool isClear)
    {
        var pixels = PixelsOf(view);
        if (!isClear)
        {
            renderer.ResetState();
            renderer.Scissor = pixels;
            renderer.Clear(_atmosphere.Background.ToVector4(), depth: 1, stencil: 0);
        }

        double seconds = _app.Time.Seconds - (_app.Tree.IsPaused ? 0 : (1 - alpha) * _app.Time.Delta);
        _pass.Begin(renderer, view.Camera, matrices.View, matrices.Projection, pixels);
        _passes.DrawCamera(_pass, _atmosphere, _app.Look.Applied, alpha, seconds);
    }
}
