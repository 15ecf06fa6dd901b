namespace Mirrorkeep.Tests;

/// <summary>Each level as it runs and is drawn. These run alone, like the other tests that count bytes.</summary>
[Collection(nameof(SoakTests))]
public sealed class FrameTests
{
    private const int WarmUpTicks = 2 * GameTime.TicksPerSecond;
    private const int MeasuredTicks = 40 * GameTime.TicksPerSecond;
    private const int TicksPerDraw = 30;

    public static TheoryData<string> Levels => [.. Keep.Levels];

    /// <summary>The hero stands still, while enemies, platforms and particles move about him.</summary>
    [Theory]
    [MemberData(nameof(Levels))]
    public void A_steady_frame_allocates_nothing(string level)
    {
        using var keep = new Keep(level);
        List<string> allocating = [];
        for (int tick = 0; tick < WarmUpTicks + MeasuredTicks; tick++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            keep.Tick();
            if (tick % TicksPerDraw == 0)
            {
                keep.App.Draw();
            }

            long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
            if (tick >= WarmUpTicks && bytes > 0)
            {
                allocating.Add($"{bytes} bytes in tick {tick}");
            }
        }

        Assert.Empty(allocating);
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void Drawing_leaves_the_state_as_it_was(string level)
    {
        using var drawn = new Keep(level);
        using var unseen = new Keep(level);
        for (int frame = 0; frame < 3; frame++)
        {
            drawn.Tick(frame).App.Draw();
            unseen.Tick(frame);
        }

        Assert.Equal(unseen.Tick().App.StateHash(), drawn.Tick().App.StateHash());
    }
}
