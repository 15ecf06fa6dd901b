namespace RetroEngine.Testing;

/// <summary>Measures what steady work allocates on this thread.</summary>
public static class Allocations
{
    /// <summary>The bytes that some rounds allocate, after as many have run to let buffers grow.</summary>
    public static long Of(Action round, int rounds = 60)
    {
        long before = 0;
        for (int i = -rounds; i < rounds; i++)
        {
            before = i == 0 ? GC.GetAllocatedBytesForCurrentThread() : before;
            round();
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
