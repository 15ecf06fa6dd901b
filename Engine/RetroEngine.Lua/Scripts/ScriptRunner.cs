namespace RetroEngine.Lua;

/// <summary>Runs the functions of one sandbox's scripts, keeps those that wait, and stops those that fail.</summary>
internal sealed class ScriptRunner
{
    private const int MostWaits = 50_000;
    private const int WaitCost = 60;

    private readonly ScriptHost _host;
    private readonly Sandbox _sandbox;
    private readonly List<Wait> _waits = [];
    private readonly Queue<Wait> _due = [];
    private readonly Queue<Account> _overran = [];
    private Job _job;
    private bool _hasSlept;

    public ScriptRunner(ScriptHost host)
    {
        (_host, _sandbox) = (host, host.Sandbox);
        _sandbox.Meter.Overran += _overran.Enqueue;
        _sandbox.Main.PushTable();
        WakeToken = _sandbox.Main.Keep();
    }

    /// <summary>What a waiting coroutine is resumed with, by which it tells the engine from a script.</summary>
    public int WakeToken { get; }

    /// <summary>The script on whose behalf code is running; null at a file's top level and in a finalizer.</summary>
    public ScriptInstance? Current => _job.Instance;

    /// <summary>The running script, for functions that make something belong to it.</summary>
    public ScriptInstance RequireCurrent(string action) =>
        Current ?? throw new ScriptException($"cannot {action} here; do it in ready, update or a handler");

    /// <summary>
    /// The script that is to own something made for a node: the node's if it is here, else the running one.
    /// </summary>
    public ScriptInstance OwnerFor(Node? node, string action) =>
        node is { } given && _host.Runtime.InstanceOn(given) is { } own && own.Host == _host
            ? own
            : RequireCurrent(action);

    /// <summary>Calls update, unless the last call is still waiting.</summary>
    public void Update(ScriptInstance instance, double delta)
    {
        var thread = _sandbox.Borrow();
        instance.Program.PushUpdate(thread.Stack);
        thread.Stack.PushReference(instance.Self.Reference);
        thread.Stack.Push(delta);
        if (Start(new Job(instance, instance.Node, thread.Stack, "update", IsUpdate: true), thread, 2))
        {
            _sandbox.Recycle(thread);
        }
    }

    /// <summary>Calls a function of a script with self and some arguments, and tells whether there is one.</summary>
    public bool Call(ScriptInstance instance, string function, ReadOnlySpan<Variant> arguments = default)
    {
        var thread = _sandbox.Borrow();
        if (!instance.IsActive || !instance.Program.TryPushFunction(thread.Stack, function))
        {
            _sandbox.Recycle(thread);
            return false;
        }

        thread.Stack.PushReference(instance.Self.Reference);
        VariantMarshal.PushAll(_host, thread.Stack, arguments);
        Run(instance, instance.Node, thread, 1 + arguments.Length, function);
        return true;
    }

    /// <summary>
    /// Runs the function on a borrowed thread, and drops its results. Its waits last as long as the owner.
    /// </summary>
    public void Run(ScriptInstance instance, Node owner, ScriptThread thread, int arguments, string name)
    {
        if (TryRun(instance, owner, thread, arguments, name))
        {
            _sandbox.Recycle(thread);
        }
    }

    /// <summary>If this is true, the results are on the thread, which the caller must then recycle.</summary>
    public bool TryRun(ScriptInstance instance, Node owner, ScriptThread thread, int arguments, string name) =>
        Start(new Job(instance, owner, thread.Stack, name), thread, arguments);

    /// <summary>
    /// Runs code that belongs to no node, and so may not wait. The caller recycles the thread if it finished.
    /// </summary>
    public bool RunToEnd(ScriptProgram program, ScriptThread thread, int arguments)
    {
        var outer = _job;
        _job = default;
        var outcome = _sandbox.Resume(program.Account, thread.Stack, arguments, out var failure);
        _job = outer;
        if (outcome == Outcome.Finished)
        {
            return true;
        }

        if (outcome == Outcome.Waiting)
        {
            failure = ScriptFailure.Of(
                program.Account.File, "attempt to yield from outside a coroutine", CallStack.Frames(thread.Stack));
        }

        _sandbox.Abandon(thread);
        Report(program, failure, "the main chunk");
        StopOverrunners();
        return false;
    }

    /// <summary>
    /// Has the calling coroutine resumed once its owner has run for some seconds; it must yield next.
    /// </summary>
    public void Sleep(LuaStack caller, double seconds)
    {
        RequireCurrent("wait");
        if (_waits.Count >= MostWaits)
        {
            throw _sandbox.Halt($"more than {MostWaits} coroutines are waiting");
        }

        _sandbox.Spend(WaitCost);
        _hasSlept |= caller == _job.Thread;
        Add(
            caller == _job.Thread ? _job : _job with { Thread = caller, IsUpdate = false, IsScriptMade = true },
            seconds,
            expectsToken: true);
    }

    /// <summary>
    /// Counts a tick off every wait, and resumes those that are over, in the order in which they began.
    /// </summary>
    public void Wake(float delta)
    {
        int kept = 0;
        for (int i = 0; i < _waits.Count; i++)
        {
            // The nearest tick ends it, so that rounding never makes one second 61 ticks.
            var wait = _waits[i];
            bool isCounting = wait.IsWanted && wait.Tick != _host.App.Time.Ticks && wait.Job.Owner.CanProcess;
            if (isCounting ? (wait.Seconds -= delta) > delta / 2 : wait.IsWanted)
            {
                _waits[kept++] = wait;
            }
            else
            {
                _due.Enqueue(wait);
            }
        }

        _waits.RemoveRange(kept, _waits.Count - kept);
        while (_due.TryDequeue(out var wait))
        {
            Continue(wait);
            _sandbox.Main.Release(wait.Reference);
        }
    }

    /// <summary>Names a script that has stopped, unless it has been named since it was loaded.</summary>
    public void Report(ScriptProgram program, ScriptFailure? failure, string entryPoint)
    {
        if (failure is null || program.IsNamed || _host.Runtime.IsInspecting)
        {
            return;
        }

        program.IsNamed = true;
        string script = failure.Location.File == program.Account.File ? "the script" : program.Account.File;
        string traceback = failure.Traceback(entryPoint);
        string message = ScriptText.Printable($"{failure.Message} ({script} is stopped){traceback}");
        _host.App.Log.Report(
            new Fault(failure.Location with { File = ScriptText.Printable(failure.Location.File) }, message));
    }

    private void Continue(in Wait wait)
    {
        var thread = wait.Job.Thread;
        if (wait.IsWanted && Sandbox.IsSuspended(thread) && thread.TryReserve(1))
        {
            if (wait.ExpectsToken)
            {
                thread.PushReference(WakeToken);
            }

            Resume(wait.Job, wait.ExpectsToken ? 1 : 0);
        }
    }

    private bool Start(in Job job, ScriptThread thread, int arguments)
    {
        bool hasFinished = Resume(job, arguments);
        if (!hasFinished)
        {
            _sandbox.Abandon(thread);
        }

        return hasFinished;
    }

    private bool Resume(in Job job, int arguments)
    {
        var instance = job.Instance!;
        var (outerJob, outerHasSlept) = (_job, _hasSlept);
        (_job, _hasSlept) = (job, false);
        var outcome = _sandbox.Resume(instance.Program.Account, job.Thread, arguments, out var failure);
        if (outcome == Outcome.Waiting && !_hasSlept && !job.IsScriptMade)
        {
            // A plain coroutine.yield() waits for the next tick.
            Add(job, 0, expectsToken: false);
        }

        (_job, _hasSlept) = (outerJob, outerHasSlept);
        if (job.IsUpdate)
        {
            instance.IsUpdateWaiting = outcome == Outcome.Waiting;
        }

        if (failure is not null)
        {
            instance.HasFailed = true;
            Report(instance.Program, failure, job.Name);
        }

        StopOverrunners();
        return outcome == Outcome.Finished;
    }

    private void Add(in Job job, double seconds, bool expectsToken)
    {
        _sandbox.Main.PushThread(job.Thread);
        _waits.Add(
            new Wait(
                job,
                _sandbox.Main.Keep(),
                job.Instance!.Run,
                _host.App.Time.Ticks,
                expectsToken)
            { Seconds = seconds });
    }

    private void StopOverrunners()
    {
        while (_overran.Count > 0)
        {
            var account = _overran.Dequeue();
            var program = _host.Programs.First(program => program.Account == account);
            Report(program, account.Overrun, "the script");
            program.Unload();
            _host.Connections.DropInactive();
            _host.Runtime.Evict(program);

            // The waits go at the next tick, but what their coroutines hold may be what the others need now.
            foreach (var wait in _waits.Where(wait => wait.Job.Instance?.Program == program))
            {
                _sandbox.Main.Empty(wait.Reference);
            }
        }
    }

    /// <summary>A coroutine that runs for a script.</summary>
    /// <param name="Instance">The script that pays for it, and that stops if it fails.</param>
    /// <param name="Owner">The node whose pause and end it shares.</param>
    /// <param name="Thread">The coroutine.</param>
    /// <param name="Name">What a traceback calls its outermost function.</param>
    /// <param name="IsUpdate">Whether it is a call of update.</param>
    /// <param name="IsScriptMade">Whether a script made it, and so will resume it after a plain yield.</param>
    private readonly record struct Job(
        ScriptInstance? Instance, Node Owner, LuaStack Thread, string Name, bool IsUpdate =
            false, bool IsScriptMade = false);

    private record struct Wait(Job Job, int Reference, int Run, long Tick, bool ExpectsToken)
    {
        public double Seconds;

        public readonly bool IsWanted =>
            Job.Instance is { IsActive: true } instance && instance.Run == Run && Job.Owner.IsAlive;
    }
}
