namespace RetroEngine.Assets;

/// <summary>The frames that repeat: from <paramref name="Start"/> up to, but without, <paramref name="End"/>.</summary>
internal readonly record struct AudioLoop(long Start, long End)
{
    /// <summary>Fits a file's loop marks to the sound; marks that leave nothing to repeat give null.</summary>
    public static AudioLoop? Within(long start, long end, long frames) =>
        start >= 0 && start < Math.Min(end, frames) ? new AudioLoop(start, Math.Min(end, frames)) : null;
}
