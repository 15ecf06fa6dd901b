namespace RetroEngine.Raster;

public sealed partial class Renderer
{
    private TraceRecorder? _recorder;

    /// <summary>The recorder, while the target that it records is being drawn on.</summary>
    private TraceRecorder? Recorder => _recorder is { } recorder && recorder.Target == _target ? recorder : null;

    /// <summary>Starts recording what is drawn on the current target.</summary>
    public void BeginCapture()
    {
        Finish();
        _recorder = new TraceRecorder(this);
    }

    /// <summary>Stops recording, and writes a .gltrace from which OpenGL draws the same picture.</summary>
    public void EndCapture(Stream output)
    {
        ArgumentNullException.ThrowIfNull(output);
        var recorder = _recorder ?? throw new InvalidOperationException("no capture has begun: begin one first");
        _recorder = null;
        recorder.Write(output);
    }
}
