using static RetroEngine.Lua.LuaNative;

namespace RetroEngine.Lua;

/// <summary>A Lua thread that the engine keeps alive.</summary>
internal readonly record struct ScriptThread(LuaStack Stack, int Reference);

/// <summary>How a run of script code ended.</summary>
internal enum Outcome
{
    /// <summary>It returned, and its results are on the thread's stack.</summary>
    Finished,

    /// <summary>It yielded, and can be resumed.</summary>
    Waiting,

    /// <summary>It raised an error.</summary>
    Failed,

    /// <summary>Its script broke a limit, now or earlier.</summary>
    Overran,
}

// Calls from the engine into Lua. Each runs as a coroutine, so it may wait, and its calls are still there to be read
// after any error. A thread that did not finish is never used for another call.
internal sealed unsafe partial class Sandbox
{
    private const int Yielded = 1;

    private readonly Stack<ScriptThread> _idleThreads = [];

    /// <summary>Whether a thread has yielded and not been resumed since.</summary>
    public static bool IsSuspended(LuaStack thread) => lua_status(thread.State) == Yielded;

    /// <summary>An empty thread, on which to push a function and its arguments for <see cref="Resume"/>.</summary>
    public ScriptThread Borrow()
    {
        if (_idleThreads.TryPop(out var idle))
        {
            return idle;
        }

        return new ScriptThread(Main.PushNewThread(), Main.Keep());
    }

    /// <summary>Takes back a borrowed thread whose function has finished, or was never started.</summary>
    public void Recycle(ScriptThread thread)
    {
        thread.Stack.SetTop(0);
        _idleThreads.Push(thread);
    }

    /// <summary>Lets the garbage collector have a thread.</summary>
    public void Abandon(ScriptThread thread) => Main.Release(thread.Reference);

    /// <summary>Starts or continues a thread, at the expense of an account.</summary>
    public Outcome Resume(Account account, LuaStack thread, int arguments, out ScriptFailure? failure)
    {
        failure = null;
        if (!_stack.TryEnter())
        {
            failure =
                ScriptFailure.Of(account.File, "stack overflow: scripts and signals call each other without end", []);
            return Outcome.Failed;
        }

        var outer = Meter.SwitchTo(account);
        int status = account.Overrun is null ? Run(thread, arguments) : 0;
        if (status > Yielded && account.Overrun is null && !_heap->Overflowed)
        {
            failure = ScriptFailure.Of(account.File, DescribeError(thread), CallStack.Frames(thread));
        }

        bool isPermitted = Meter.Permits(thread);
        failure = isPermitted ? failure : null;
        Meter.SwitchTo(outer);
        _stack.Leave();
        return !isPermitted ? Outcome.Overran
            : status > Yielded ? Outcome.Failed
            : status == Yielded ? Outcome.Waiting
            : Outcome.Finished;
    }

    private int Run(LuaStack thread, int arguments)
    {
        int results;
        _heap->InHost = false;

        // Naming the caller makes Lua count C calls across the engine's frames, which bounds the C stack.
        int status = lua_resume(thread.State, _caller.State, arguments, &results);
        _heap->InHost = true;
        if (status == Yielded)
        {
            thread.Pop(results);
        }

        return status;
    }

    private string DescribeError(LuaStack failed)
    {
        if (failed.TypeOf(-1) == LuaType.String)
        {
            return ScriptText.Printable(failed.ToBytes(-1), ScriptText.LongestMessage);
        }

        // An error object's __tostring is script code like any other, so it runs under the same account.
        var helper = Borrow();
        helper.Stack.PushReference(Prelude.DescribeError);
        failed.MoveTo(helper.Stack, 1);
        string text = Run(helper.Stack, 1) == 0 && helper.Stack.Top > 0
            ? ScriptText.Printable(helper.Stack.ToBytes(-1), ScriptText.LongestMessage)
            : "raised an error that cannot be shown as text";
        Abandon(helper);
        return text;
    }
}
