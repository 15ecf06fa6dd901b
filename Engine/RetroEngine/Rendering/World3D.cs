namespace RetroEngine;

/// <summary>The 3D world as it is seen: its cameras, what lies under a pixel, and custom drawing.</summary>
public sealed class World3D
{
    private readonly App _app;

    internal World3D(App app) => _app = app;

    /// <summary>Raised for each view of a frame, mirrors' too, so that a system can <see cref="View3D.Submit"/> to it.</summary>
    public event Action<View3D>? Drawing;

    /// <summary>The camera that fills the screen, or the first of a split screen; null if there is none.</summary>
    public Node? Camera => TreeOrder.FirstVisible<Camera3D>(_app.Tree);

    /// <summary>A view that is drawn instead of the scene's cameras, as an editor's is.</summary>
    public CameraView? Override { get; set; }

    internal void OnDrawing(View3D view) => Drawing?.Invoke(view);
}
