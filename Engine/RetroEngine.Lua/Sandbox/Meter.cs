using System.Globalization;
using System.Runtime.CompilerServices;

namespace RetroEngine.Lua;

/// <summary>Holds the scripts of one sandbox to its limits, and decides which of them is to blame.</summary>
internal sealed unsafe class Meter(Heap* heap, Collector collector, ScriptLimits limits)
{
    // The clock is only a last resort against instructions that are slow in ways that no charge foresees, such as
    // lookups among colliding keys. A long pause counts for little, so a debugger or a sleeping laptop stops nothing.
    private const int AllowedMillisecondsPerTick = 250;
    private const int MaxCountedPause = 250;
    private const int MaxOvertime = 3000;

    private const int RunawayDepth = 10_000;

    private readonly List<Account> _accounts = [];
    private long _workLimit = long.MaxValue;
    private long _settledWork;
    private long _clock;

    /// <summary>Whose code is running.</summary>
    public Account? Current { get; private set; }

    /// <summary>Managed memory that scripts have caused the engine to keep, which counts against their cap.</summary>
    public long RetainedBytes { get; set; }

    public long Bytes => heap->Bytes + RetainedBytes;

    /// <summary>The most work that the running script could still be allowed.</summary>
    public long Headroom =>
        Math.Max(0, limits.InstructionsPerTick - (Current?.Spent ?? 0) - (heap->Work - _settledWork));

    /// <summary>Raised when a script has broken a limit; it may be another one than is running.</summary>
    public event Action<Account>? Overran;

    public Account Open(string file)
    {
        _accounts.Add(new Account(file));
        return _accounts[^1];
    }

    public void BeginTick()
    {
        Settle();
        _workLimit = heap->Work + limits.InstructionsPerTick;
        foreach (var account in _accounts)
        {
            account.Spent = 0;
            account.OvertimeMilliseconds = Math.Max(0, account.OvertimeMilliseconds - AllowedMillisecondsPerTick);
        }
    }

    /// <summary>Bills what follows to another account, and gives the one that was being billed.</summary>
    public Account? SwitchTo(Account? account)
    {
        var previous = Current;
        Settle();
        ReadClock();
        Current = account;
        return previous;
    }

    public void Charge(long work) => heap->Work += Math.Clamp(work, 0, limits.InstructionsPerTick + 1);

    /// <summary>Checks the budget and the memory cap, and tells whether the running script may go on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Permits(LuaStack lua)
    {
        if (heap->Work > _workLimit || heap->Overflowed || Bytes > limits.MemoryBytes)
        {
            Enforce(lua);
        }

        return Current?.Overrun is null;
    }

    /// <summary>Stops the running script if it has been slow for too long.</summary>
    public void CheckClock(LuaStack lua)
    {
        ReadClock();
        if (Current is { OvertimeMilliseconds: > MaxOvertime })
        {
            Stop(Current, lua, "took several seconds, far longer than its instructions should");
        }
    }

    public void CollectGarbage() => Charge(collector.CollectAll());

    public void Stop(Account account, LuaStack lua, string reason)
    {
        if (account.Overrun is null)
        {
            account.Overrun = ScriptFailure.Of(account.File, reason, account == Current ? CallStack.Frames(lua) : []);
            Overran?.Invoke(account);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Enforce(LuaStack lua)
    {
        if (Current is null)
        {
            return;
        }

        if (Current.Overrun is null && !heap->Overflowed && Bytes > limits.MemoryBytes)
        {
            CollectGarbage();
        }

        if (heap->Overflowed || Bytes > limits.MemoryBytes)
        {
            heap->Overflowed = false;
            Stop(Current, lua, CallStack.IsDeeperThan(lua, RunawayDepth)
                ? "stack overflow: does a function call itself without end?"
                : $"ran out of memory: scripts may keep {limits.MemoryBytes >> 20} MB");
        }

        // The script that used most is stopped and its work given back, so that the others in the sandbox go on.
        Settle();
        while (heap->Work > _workLimit && _accounts.MaxBy(account => account.Spent) is { Spent: > 0 } greediest)
        {
            _workLimit += greediest.Spent;
            greediest.Spent = 0;
            Stop(greediest, lua, string.Create(
                CultureInfo.InvariantCulture,
                $"ran over the budget of {limits.InstructionsPerTick:N0} instructions a tick; is a loop endless?"));
        }
    }

    private void Settle()
    {
        long work = heap->Work - _settledWork;
        _settledWork = heap->Work;
        if (Current is not null)
        {
            Current.Spent += work;
        }
        else if (_workLimit != long.MaxValue)
        {
            _workLimit += work;
        }
    }

    private void ReadClock()
    {
        long now = Environment.TickCount64;
        Current?.OvertimeMilliseconds += Math.Min(now - _clock, MaxCountedPause);
        _clock = now;
    }
}
