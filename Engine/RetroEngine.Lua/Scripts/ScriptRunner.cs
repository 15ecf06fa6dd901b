namespace RetroEngine.Lua;

/// <summary>Runs the functions of one sandbox's scripts, and stops those that fail.</summary>
internal sealed class ScriptRunner
{
    private const int MaxWaits = 50_000;
    private const int WaitCost = 60;

    private readonly ScriptHost _host;
    private readonly Sandbox _sandbox;
    private readonly Queue<Account> _overran = [];
    private ScriptJob _job;
    private bool _hasSlept;

    public ScriptRunner(ScriptHost host)
    {
        _host = host;
        _sandbox = host.Sandbox;
        _sandbox.Meter.Overran += _overran.Enqueue;
        Waits = new WaitList(_sandbox.Main, host.App.Time);
    }

    public WaitList Waits { get; }

    /// <summary>The script on whose behalf code is running; null at a file's top level and in a finalizer.</summary>
    public ScriptInstance? Current => _job.Instance;

    /// <summary>The running script, for functions that make something belong to it.</summary>
    public ScriptInstance RequireCurrent(string action) =>
        Current ?? throw new ScriptException($"cannot {action} here; do it in ready, update or a handler");

    /// <summary>
    /// The script that is to own something made for a node: the node's if it is here, else the running one.
    /// </summary>
    public ScriptInstance OwnerFor(Node? node, string action) =>
        node is { } given && _host.Runtime.Instances.On(given) is { } own && own.Host == _host
            ? own
            : RequireCurrent(action);

    /// <summary>Calls update, unless the last call is still waiting.</summary>
    public void Update(ScriptInstance instance, double delta)
    {
        var thread = _sandbox.Borrow();
        instance.Program.PushUpdate(thread.Stack);
        thread.Stack.PushReference(instance.Self.Reference);
        thread.Stack.Push(delta);
        if (Start(new ScriptJob(instance, instance.Node, thread.Stack, "update", ScriptJobKind.Update), thread, 2))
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
        Start(new ScriptJob(instance, owner, thread.Stack, name), thread, arguments);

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
        if (failure is not null)
        {
            program.Report(failure, "the main chunk");
        }

        StopOverrunners();
        return false;
    }

    /// <summary>
    /// Has the calling coroutine resumed once its owner has run for some seconds; it must yield next.
    /// </summary>
    public void Sleep(LuaStack caller, double seconds)
    {
        RequireCurrent("wait");
        if (Waits.Count >= MaxWaits)
        {
            throw _sandbox.Halt($"more than {MaxWaits} coroutines are waiting");
        }

        _sandbox.Spend(WaitCost);
        if (caller == _job.Thread)
        {
            _hasSlept = true;
            Waits.Add(_job, seconds, expectsToken: true);
        }
        else
        {
            Waits.Add(_job with { Thread = caller, Kind = ScriptJobKind.Coroutine }, seconds, expectsToken: true);
        }
    }

    /// <summary>Starts or continues a job with the arguments on its thread, and tells whether it finished.</summary>
    public bool Resume(in ScriptJob job, int arguments)
    {
        var instance = job.Instance;
        var outerJob = _job;
        bool outerHasSlept = _hasSlept;
        _job = job;
        _hasSlept = false;

        var outcome = _sandbox.Resume(instance.Program.Account, job.Thread, arguments, out var failure);
        if (outcome == Outcome.Waiting && !_hasSlept && job.Kind != ScriptJobKind.Coroutine)
        {
            // A plain coroutine.yield() waits for the next tick.
            Waits.Add(job, 0, expectsToken: false);
        }

        _job = outerJob;
        _hasSlept = outerHasSlept;
        if (job.Kind == ScriptJobKind.Update)
        {
            instance.IsUpdateWaiting = outcome == Outcome.Waiting;
        }

        if (failure is not null)
        {
            instance.HasFailed = true;
            instance.Program.Report(failure, job.Name);
        }

        if (_overran.Count > 0)
        {
            StopOverrunners();
        }

        return outcome == Outcome.Finished;
    }

    private bool Start(in ScriptJob job, ScriptThread thread, int arguments)
    {
        bool hasFinished = Resume(job, arguments);
        if (!hasFinished)
        {
            _sandbox.Abandon(thread);
        }

        return hasFinished;
    }

    // What a stopped script holds may be what the others need now, so all of it goes at once.
    private void StopOverrunners()
    {
        while (_overran.TryDequeue(out var account))
        {
            var program = _host.Programs.FirstOrDefault(program => program.Account == account);
            if (program is not null && account.Overrun is { } overrun)
            {
                program.Report(overrun, "the script");
                program.Unload();
                _host.Connections.DropInactive();
                _host.Runtime.Evict(program);
                Waits.Abandon(program);
            }
        }
    }
}
