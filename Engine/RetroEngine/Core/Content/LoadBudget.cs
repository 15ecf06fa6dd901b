namespace RetroEngine;

/// <summary>Bounds what loading may allocate, since many files can each be within their own limits.</summary>
/// <remarks>It counts garbage too, so that the collector's timing plays no part.</remarks>
internal sealed class LoadBudget(long bytes)
{
    private readonly long _start = GC.GetAllocatedBytesForCurrentThread();
    private bool _hasRunOut;

    public object Load(Func<AssetContext, object> load, AssetContext context)
    {
        try
        {
            if (!_hasRunOut && GC.GetAllocatedBytesForCurrentThread() - _start <= bytes)
            {
                return load(context);
            }
        }
        catch (OutOfMemoryException)
        {
            _hasRunOut = true;
        }

        throw new ContentException(
            "mod.toml",
            $"loading the files takes more memory than there is, or than the limit of {bytes >> 20} MiB");
    }
}
