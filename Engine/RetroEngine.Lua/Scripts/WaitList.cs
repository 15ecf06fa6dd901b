namespace RetroEngine.Lua;

/// <summary>The coroutines of one sandbox that wait for game time to pass.</summary>
internal sealed class WaitList(LuaStack main, GameTime time)
{
    private readonly List<Wait> _waits = [];
    private readonly Queue<Wait> _over = [];

    public int Count => _waits.Count;

    /// <summary>What a coroutine that called wait is resumed with, to tell the engine from a script.</summary>
    public int WakeToken { get; } = main.KeepNewTable();

    public void Add(in ScriptJob job, double seconds, bool expectsToken)
    {
        main.PushThread(job.Thread);
        _waits.Add(new Wait(job, main.Keep(), job.Instance.Restarts, time.Ticks, expectsToken, seconds));
    }

    /// <summary>
    /// Counts a tick off every wait, and resumes those that are over, in the order in which they began.
    /// </summary>
    public void Wake(ScriptRunner runner)
    {
        CountTick();
        while (_over.TryDequeue(out var wait))
        {
            var thread = wait.Job.Thread;
            if (wait.IsWanted && Sandbox.IsSuspended(thread) && thread.TryReserve(1))
            {
                if (wait.ExpectsToken)
                {
                    thread.PushReference(WakeToken);
                }

                runner.Resume(wait.Job, arguments: wait.ExpectsToken ? 1 : 0);
            }

            main.Release(wait.Reference);
        }
    }

    /// <summary>Lets go of a stopped program's coroutines at once; their waits go at the next tick.</summary>
    public void Abandon(ScriptProgram program)
    {
        foreach (var wait in _waits.Where(wait => wait.Job.Instance.Program == program))
        {
            main.Empty(wait.Reference);
        }
    }

    private void CountTick()
    {
        int kept = 0;
        for (int i = 0; i < _waits.Count; i++)
        {
            var wait = _waits[i];
            bool isOver = !wait.IsWanted;
            if (!isOver && wait.FirstTick != time.Ticks && wait.Job.Owner.CanProcess)
            {
                // The nearest tick ends it, so that rounding never makes one second 61 ticks.
                wait.Seconds -= time.Delta;
                isOver = !(wait.Seconds > time.Delta / 2);
            }

            if (isOver)
            {
                _over.Enqueue(wait);
            }
            else
            {
                _waits[kept++] = wait;
            }
        }

        _waits.RemoveRange(kept, _waits.Count - kept);
    }

    private record struct Wait(
        ScriptJob Job, int Reference, int Restarts, long FirstTick, bool ExpectsToken, double Seconds)
    {
        public readonly bool IsWanted =>
            Job.Instance.IsActive && Job.Instance.Restarts == Restarts && Job.Owner.IsAlive;
    }
}
