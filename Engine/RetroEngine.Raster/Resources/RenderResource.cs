namespace RetroEngine.Raster;

/// <summary>Something that queued drawing reads or writes. Changing it first finishes that drawing.</summary>
public abstract class RenderResource
{
    private protected RenderResource()
    {
    }

    /// <summary>The renderer whose queued work uses this.</summary>
    internal Renderer? User { get; set; }

    /// <summary>Counts changes, so that copies can tell when they are stale.</summary>
    internal int Version { get; private set; }

    internal void FinishDrawing() => User?.Finish();

    /// <summary>Notes that no queued work uses this any longer.</summary>
    internal virtual void Release() => User = null;

    internal void BeginChange()
    {
        FinishDrawing();
        Version++;
    }
}
