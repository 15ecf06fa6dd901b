using static RetroEngine.Lua.LuaNative;

namespace RetroEngine.Lua;

// Calls from the engine into Lua. Each runs as a coroutine, so it may wait, and its calls are still there to be read
// after any error. A thread that did not finish is never used for another call.
internal sealed unsafe partial class Sandbox
{
    private const int Returned = 0;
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

        var thread = Main.PushNewThread();
        return new ScriptThread(thread, Main.Keep());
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
            const string Message = "stack overflow: scripts and signals call each other without end";
            failure = ScriptFailure.Of(account.File, Message, []);
            return Outcome.Failed;
        }

        var outer = Meter.SwitchTo(account);
        int status = account.Overrun is null ? Run(thread, arguments) : Returned;
        if (status > Yielded && account.Overrun is null && !_heap->Overflowed)
        {
            failure = ScriptFailure.Of(account.File, DescribeError(thread), CallStack.Frames(thread));
        }

        bool isPermitted = Meter.Permits(thread);
        Meter.SwitchTo(outer);
        _stack.Leave();
        if (!isPermitted)
        {
            failure = null;
            return Outcome.Overran;
        }

        return status switch
        {
            Returned => Outcome.Finished,
            Yielded => Outcome.Waiting,
            _ => Outcome.Failed,
        };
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
            return ScriptText.MessageOnTop(failed);
        }

        // An error object's __tostring is script code like any other, so it runs under the same account.
        var helper = Borrow();
        helper.Stack.PushReference(Prelude.DescribeError);
        failed.MoveTo(helper.Stack, 1);
        string text = Run(helper.Stack, 1) == Returned && helper.Stack.Top > 0
            ? ScriptText.MessageOnTop(helper.Stack)
            : "raised an error that cannot be shown as text";
        Abandon(helper);
        return text;
    }
}
