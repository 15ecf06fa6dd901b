namespace RetroEngine.Editor;

/// <summary>Reads content whose faults are for the list of problems to report, and not for the caller.</summary>
internal static class Attempt
{
    public static T? OrNull<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (ContentException)
        {
            return null;
        }
    }
}
