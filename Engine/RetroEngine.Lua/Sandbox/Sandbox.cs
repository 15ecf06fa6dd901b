using System.Runtime.InteropServices;
using static RetroEngine.Lua.LuaNative;

namespace RetroEngine.Lua;

/// <summary>One isolated Lua state with its own libraries, memory cap and budget.</summary>
internal sealed unsafe partial class Sandbox : IDisposable
{
    /// <summary>Instructions between checks. It is prime, so that the checks sample every part of a loop.</summary>
    private const int HookInterval = 127;

    private const int BytesComparedPerInstruction = 128;

    private readonly Heap* _heap;
    private readonly StackGuard _stack;
    private bool _isDisposed;

    /// <summary>Opens a state with the safe part of the standard library.</summary>
    /// <param name="limits">What its scripts may use.</param>
    /// <param name="seed">The seed of <c>math.random</c>.</param>
    /// <param name="print">Takes each line that scripts print.</param>
    /// <param name="stack">The guard that it shares with the sandboxes that it may call.</param>
    public Sandbox(ScriptLimits limits, long seed, Action<string> print, StackGuard stack)
    {
        Limits = limits;
        _stack = stack;
        _heap = Heap.Create(2 * limits.MemoryBytes);
        _heap->Owner = GCHandle<Sandbox>.ToIntPtr(new GCHandle<Sandbox>(this));
        Main = Heap.Open(_heap);
        StackSlot.Verify(Main);
        Collector = new Collector(Main);
        Meter = new Meter(_heap, Collector, limits);
        Prelude = new Prelude(this, seed, print);

        // Threads inherit the hook from the one that makes them.
        delegate* unmanaged<nint, DebugRecord*, void> hook = &OnHook;
        lua_sethook(Main.State, (nint)hook, CountHookMask, HookInterval);
        Meter.BeginTick();
    }

    public ScriptLimits Limits { get; }

    public Meter Meter { get; }

    public Collector Collector { get; }

    /// <summary>The main thread. No script runs on it, so the engine may use its stack at any time.</summary>
    public LuaStack Main { get; }

    public Prelude Prelude { get; }

    /// <summary>Whether a script has given an object a finalizer since this was last cleared.</summary>
    public bool HasNewFinalizers { get; set; }

    /// <summary>
    /// Whether a thread was cut off in the middle of an instruction, which leaves its hook switched off.
    /// </summary>
    public static bool WasCutOff(LuaStack thread) => lua_gethook(thread.State) == ErrorFunction;

    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            lua_sethook(Main.State, 0, 0, 0);
            lua_close(Main.State);
            GCHandle<Sandbox>.FromIntPtr(_heap->Owner).Dispose();
            Heap.Destroy(_heap);
        }
    }

    private static Sandbox Of(LuaStack lua) => GCHandle<Sandbox>.FromIntPtr(lua.Heap->Owner).Target;

    // From now on every instruction of the thread raises an error, so pcall cannot carry on either.
    private static void CutOff(LuaStack thread) => lua_sethook(thread.State, ErrorFunction, CountHookMask, 1);

    [UnmanagedCallersOnly]
    private static void OnHook(nint state, DebugRecord* record)
    {
        var lua = new LuaStack(state);
        var meter = Of(lua).Meter;
        bool wasInHost = lua.Heap->InHost;
        lua.Heap->InHost = true;

        // This instruction is a sample that stands for all those since the last check.
        long cost = 1 + HookedInstruction.BytesAtStake(lua, record) / BytesComparedPerInstruction;
        meter.Charge(HookInterval * cost);
        meter.CheckClock(lua);
        if (!meter.Permits(lua))
        {
            CutOff(lua);
        }

        lua.Heap->InHost = wasInHost;
    }
}
