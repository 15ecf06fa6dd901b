namespace RetroEngine.Lua;

/// <summary>Starts, updates, reloads and ends the scripts of an app's nodes.</summary>
internal sealed partial class ScriptRuntime(App app, ScriptLimits limits, TextWriter output) : IDisposable
{
    private readonly List<ScriptHost> _hosts = [];
    private readonly List<ScriptInstance> _instances = [];
    private readonly Dictionary<Entity, ScriptInstance> _byEntity = [];
    private long _lastSerial;
    private long _liveSerials;
    private bool _isClosing;

    public App App { get; } = app;

    public ScriptLimits Limits { get; } = limits;

    /// <summary>
    /// Whether scripts are only run to list their fields, so that they can change and report nothing.
    /// </summary>
    public bool IsInspecting { get; init; }

    public SpawnLedger Spawned { get; } = new();

    public ApiTable Api => field ??= EngineApi.Create();

    /// <summary>Bounds the native stack, which the sandboxes share when their scripts call each other.</summary>
    public StackGuard Stack { get; } = new();

    public void Print(string line) => output.WriteLine(line);

    public ScriptInstance? InstanceOn(Node node) => _byEntity.GetValueOrDefault(node.Entity);

    /// <summary>Renews the budgets, and runs again the files that have changed.</summary>
    public void BeginTick()
    {
        for (int i = 0; i < _hosts.Count; i++)
        {
            var host = _hosts[i];
            host.Sandbox.Meter.BeginTick();
            bool haveModulesChanged = host.Modules.ForgetIfChanged();
            for (int j = 0; j < host.Programs.Count; j++)
            {
                var program = host.Programs[j];
                if (program.Version != program.Asset.Version
                    || (haveModulesChanged && host.Modules.IsUsedBy(program.Account)))
                {
                    Reload(program);
                }

                program.FindUpdate();
            }
        }
    }

    public void Update()
    {
        StartNewScripts();
        if (_instances.Count > _byEntity.Count)
        {
            _instances.RemoveAll(static instance => instance.IsGone);
        }

        float delta = App.Time.Delta;
        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].Runner.Wake(delta);
        }

        // In double precision, so that sixty ticks add up to a second as nearly as they can.
        double seconds = (double)App.Time.Scale / GameTime.TicksPerSecond;
        bool allRun = !App.Tree.IsPaused && App.Tree.With<Processing>().First is null;
        for (int i = 0, count = _instances.Count; i < count; i++)
        {
            var instance = _instances[i];
            if (instance is { IsActive: true, Program.HasUpdate: true, IsUpdateWaiting: false }
                && (allRun || instance.Node.CanProcess))
            {
                instance.Host.Runner.Update(instance, seconds);
            }
        }

        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].RunFinalizers();
        }
    }

    public bool CallFunction(string name, Signal signal)
    {
        var target = signal.Target;
        if (!target.IsAlive || !target.Has<Script>())
        {
            return false;
        }

        if (InstanceOn(target) is null)
        {
            Start(target);
        }

        // A stopped script has been named already, so what is sent to it is dropped in silence.
        return InstanceOn(target) is { } instance
            && (instance.Host.Runner.Call(instance, name, signal.Arguments) || !instance.IsActive);
    }

    /// <summary>Lets go of what the nodes of a script that broke a limit hold.</summary>
    public void Evict(ScriptProgram program)
    {
        foreach (var instance in _instances.Where(instance => instance.Program == program && !instance.IsGone))
        {
            instance.HasFailed = true;
            program.Host.Nodes.ClearFields(instance.Self);
        }

        if (program.Host.Sandbox.Meter.RetainedBytes > Limits.MemoryBytes / 2)
        {
            Spawned.FreeAllOf(program);
        }
    }

    public void OnFreeing(Node node)
    {
        if (InstanceOn(node) is { } instance)
        {
            End(instance);
        }

        Spawned.Forget(node);
        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].Connections.Forget(node);
            _hosts[i].Nodes.Forget(node);
        }
    }

    /// <summary>The sandbox of a layer, made when it is first needed.</summary>
    public ScriptHost HostOf(FileLayer layer)
    {
        foreach (var host in _hosts)
        {
            if (host.Layer == layer)
            {
                return host;
            }
        }

        _hosts.Add(new ScriptHost(this, layer));
        return _hosts[^1];
    }

    public void Dispose()
    {
        // A finalizer must not reach a sandbox that has been closed.
        _byEntity.Clear();
        _instances.ForEach(instance => instance.IsGone = true);
        _isClosing = true;
        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].RunLastFinalizers();
        }

        _hosts.ForEach(host => host.Dispose());
        _hosts.Clear();
    }
}
