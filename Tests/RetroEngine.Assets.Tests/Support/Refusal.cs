namespace RetroEngine.Assets.Tests;

internal static class Refusal
{
    /// <summary>The message with which something is refused.</summary>
    public static string Of(Func<object> load) => Assert.Throws<ContentException>(load).Message;

    /// <summary>The same, for a refusal that must come before much memory is taken.</summary>
    public static string Cheaply(Func<object> load)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        string message = Of(load);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2_000_000);
        return message;
    }
}
