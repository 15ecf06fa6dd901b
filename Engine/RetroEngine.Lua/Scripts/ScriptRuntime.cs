namespace RetroEngine.Lua;

/// <summary>Runs the scripts of an app, in a sandbox for the game and one for each mod.</summary>
internal sealed class ScriptRuntime : IDisposable
{
    // Scripts make more of them as they run, so loops over them count.
    private readonly List<ScriptHost> _hosts = [];
    private readonly TextWriter _output;

    public ScriptRuntime(App app, ScriptLimits limits, TextWriter output)
    {
        App = app;
        Limits = limits;
        _output = output;
        Instances = new ScriptInstances(this);
    }

    public App App { get; }

    public ScriptLimits Limits { get; }

    /// <summary>
    /// Whether scripts are only run to list their fields, so that they can change and report nothing.
    /// </summary>
    public bool IsInspecting { get; init; }

    public ScriptInstances Instances { get; }

    public SpawnLedger Spawned { get; } = new();

    /// <summary>Bounds the native stack, which the sandboxes share when their scripts call each other.</summary>
    public StackGuard Stack { get; } = new();

    public void Print(string line) => _output.WriteLine(line);

    /// <summary>A file's program, in the sandbox of the game or mod that the file comes from.</summary>
    public ScriptProgram ProgramOf(Asset<ScriptFile> asset) => HostOf(asset.Value.Layer).ProgramOf(asset);

    /// <summary>A file's program, which is first run again if the file has changed.</summary>
    public ScriptProgram FreshProgramOf(Asset<ScriptFile> asset)
    {
        var program = ProgramOf(asset);
        if (program.IsStale)
        {
            Instances.Reload(program);
        }

        return program;
    }

    /// <summary>Renews the budgets, and runs again the files that have changed.</summary>
    public void BeginTick()
    {
        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].Sandbox.Meter.BeginTick();
        }

        for (int i = 0; i < _hosts.Count; i++)
        {
            FollowFiles(_hosts[i]);
        }
    }

    public void Update()
    {
        Instances.FollowComponents();
        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].Runner.Waits.Wake(_hosts[i].Runner);
        }

        Instances.Update();
        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].RunFinalizers();
        }
    }

    /// <summary>Calls a function of the script of a signal's target, and tells whether there is one.</summary>
    public bool CallFunction(string name, Signal signal)
    {
        var target = signal.Target;
        if (!target.IsAlive || !target.Has<Script>())
        {
            return false;
        }

        if (Instances.On(target) is null)
        {
            Instances.Start(target);
        }

        // A stopped script has been named already, so what is sent to it is dropped in silence.
        return Instances.On(target) is { } instance
            && (instance.Host.Runner.Call(instance, name, signal.Arguments) || !instance.IsActive);
    }

    /// <summary>Lets go of what the nodes of a script that broke a limit hold.</summary>
    public void Evict(ScriptProgram program)
    {
        var sandbox = program.Host.Sandbox;
        foreach (var instance in Instances.Of(program))
        {
            instance.HasFailed = true;
            sandbox.Main.ClearKept(instance.Self.Reference);
        }

        if (sandbox.Meter.RetainedBytes > Limits.MemoryBytes / 2)
        {
            Spawned.FreeAllOf(program);
        }
    }

    public void OnFreeing(Node node)
    {
        if (Instances.On(node) is { } instance)
        {
            Instances.End(instance);
        }

        Spawned.Forget(node);
        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].Connections.Forget(node);
            _hosts[i].Nodes.Forget(node);
        }
    }

    public void Dispose()
    {
        // A finalizer must not reach a sandbox that has been closed.
        Instances.Close();
        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].RunLastFinalizers();
        }

        _hosts.ForEach(host => host.Dispose());
        _hosts.Clear();
    }

    private ScriptHost HostOf(FileLayer layer)
    {
        var host = _hosts.Find(host => host.Layer == layer);
        if (host is null)
        {
            host = new ScriptHost(this, layer);
            _hosts.Add(host);
        }

        return host;
    }

    private void FollowFiles(ScriptHost host)
    {
        // A file that a mod has begun or ceased to replace belongs in another sandbox, where its nodes start anew.
        for (int i = host.Programs.Count - 1; i >= 0; i--)
        {
            var program = host.Programs[i];
            if (program.IsStale && program.Asset.Value.Layer != host.Layer)
            {
                Instances.Of(program).ForEach(Instances.End);
                host.Remove(program);
            }
        }

        bool haveModulesChanged = host.Modules.ForgetIfChanged();
        for (int i = 0; i < host.Programs.Count; i++)
        {
            var program = host.Programs[i];
            if (program.IsStale || (haveModulesChanged && host.Modules.IsUsedBy(program.Account)))
            {
                Instances.Reload(program);
            }

            program.FindUpdate();
        }
    }
}
