namespace RetroEngine.Lua;

/// <summary>Starts, updates, reloads and ends the scripts of an app's nodes.</summary>
internal sealed class ScriptRuntime(App app, ScriptLimits limits, TextWriter output) : IDisposable
{
    private readonly List<ScriptHost> _hosts = [];
    private readonly List<ScriptInstance> _instances = [];
    private readonly Dictionary<Entity, ScriptInstance> _byEntity = [];
    private readonly Dictionary<Entity, ScriptProgram> _spawners = [];
    private long _lastSerial;
    private long _liveSerials;
    private bool _isClosing;

    public App App { get; } = app;

    public ScriptLimits Limits { get; } = limits;

    /// <summary>Whether scripts are only run to list their fields, so that they can change and report nothing.</summary>
    public bool IsInspecting { get; init; }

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
                if (program.Version != program.Asset.Version || (haveModulesChanged && host.Modules.IsUsedBy(program.Account)))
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
            if (instance is { IsActive: true, Program.HasUpdate: true, IsUpdateWaiting: false } && (allRun || instance.Node.CanProcess))
            {
                instance.Host.Runner.Update(instance, seconds);
            }
        }

        for (int i = 0; i < _hosts.Count; i++)
        {
            _hosts[i].RunFinalizers();
        }
    }

    /// <summary>Follows what has been done to Script components since the last search.</summary>
    public void StartNewScripts()
    {
        if (HaveComponentsChanged())
        {
            foreach (var instance in _instances.FindAll(static instance => !instance.IsGone))
            {
                if (!IsAttached(instance))
                {
                    End(instance);
                }
                else if (instance.AppliedFields != instance.Node.Get<Script>().Fields)
                {
                    Link(instance);
                }
            }

            Start(App.Tree.Root);
        }
    }

    /// <summary>Starts the scripts in a branch: all get their fields, and then ready is called, children first.</summary>
    public void Start(Node branch, Action? beforeReady = null)
    {
        List<ScriptInstance> started = [];
        if (!_isClosing)
        {
            Attach(branch, started);
        }

        beforeReady?.Invoke();
        started.ForEach(MakeReady);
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
        return InstanceOn(target) is { } instance && (instance.Host.Runner.Call(instance, name, signal.Arguments) || !instance.IsActive);
    }

    /// <summary>Notes the nodes of a branch as made by a script, which counts them against its sandbox's limit.</summary>
    public void NoteSpawned(Node branch, ScriptProgram spawner)
    {
        _spawners[branch.Entity] = spawner;
        spawner.Host.SpawnedNodes++;
        foreach (var child in branch.Children)
        {
            NoteSpawned(child, spawner);
        }
    }

    /// <summary>Frees the nodes that a script has made, once it has been stopped for making too many or too large ones.</summary>
    public void FreeSpawnedBy(ScriptProgram spawner)
    {
        foreach (var entity in _spawners.Where(pair => pair.Value == spawner).Select(pair => pair.Key).ToList())
        {
            _spawners.Remove(entity);
            spawner.Host.SpawnedNodes--;
            spawner.Host.Nodes.ForgetRetained(App.Tree[entity]);
            App.Tree[entity].QueueFree();
        }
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
            FreeSpawnedBy(program);
        }
    }

    public void OnFreeing(Node node)
    {
        if (InstanceOn(node) is { } instance)
        {
            End(instance);
        }

        if (_spawners.Remove(node.Entity, out var spawner))
        {
            spawner.Host.SpawnedNodes--;
        }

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

    private static void MakeReady(ScriptInstance instance)
    {
        if (!instance.IsReady && instance.IsActive)
        {
            instance.IsReady = true;
            instance.Host.Runner.Call(instance, "ready");
        }
    }

    // Nearly always every component is as it was, and the serial numbers then add up to those of the live instances.
    private bool HaveComponentsChanged()
    {
        long serials = 0;
        foreach (var chunk in App.World.Query(Queries<Script>.All))
        {
            var scripts = chunk.GetSpan<Script>();
            var entities = chunk.Entities;
            for (int i = 0; i < scripts.Length; i++)
            {
                ref var script = ref scripts[i];
                if (script.File is not null && (script.Link.Entity != entities[i] || script.Link.File != script.File || script.Link.Fields != script.Fields))
                {
                    return true;
                }

                serials += script.File is null ? 0 : script.Link.Serial;
            }
        }

        return serials != _liveSerials;
    }

    private static bool IsAttached(ScriptInstance? instance) => instance is { Node.IsAlive: true }
        && instance.Node.TryGet(out Script script) && script.Link.Serial == instance.Serial && script.File == instance.Program.Asset;

    private static void Link(ScriptInstance instance)
    {
        ref var script = ref instance.Node.Get<Script>();
        script.Link = new ScriptLink(instance.Serial, instance.Node.Entity, script.File, script.Fields);
        ScriptFields.Apply(instance);
    }

    private void Attach(Node node, List<ScriptInstance> started)
    {
        ScriptInstance? instance = null;
        if (node.TryGet(out Script script) && script.File is { } asset && !IsAttached(InstanceOn(node)))
        {
            if (InstanceOn(node) is { } replaced)
            {
                End(replaced);
            }

            // The file's top level may do anything to the node, so the component is looked at again.
            var program = HostOf(asset.Value.Layer).ProgramOf(asset);
            if (node.IsAlive && node.TryGet(out script) && script.File == asset && InstanceOn(node) is null)
            {
                _byEntity[node.Entity] = instance = new ScriptInstance(program, program.Host.Nodes.HandleOf(node), ++_lastSerial);
                _liveSerials += instance.Serial;
                _instances.Add(instance);
                Link(instance);
            }
        }

        foreach (var child in node.IsAlive ? node.Children.ToList() : [])
        {
            Attach(child, started);
        }

        if (instance is not null)
        {
            started.Add(instance);
        }
    }

    private void End(ScriptInstance instance)
    {
        if (InstanceOn(instance.Node) == instance && instance.IsReady)
        {
            instance.IsReady = false;
            instance.Host.Runner.Call(instance, "exit");
        }

        if (!instance.IsGone)
        {
            instance.IsGone = true;
            _liveSerials -= instance.Serial;
            _byEntity.Remove(instance.Node.Entity);
        }
    }

    // Nodes keep their fields. Those whose script had stopped begin again with ready.
    private void Reload(ScriptProgram program)
    {
        bool wasRunning = program.IsRunning;
        program.Load();
        var instances = _instances.FindAll(instance => instance.Program == program && !instance.IsGone);
        foreach (var instance in instances)
        {
            if (instance.HasFailed || (!wasRunning && !instance.IsReady))
            {
                (instance.HasFailed, instance.IsReady, instance.IsUpdateWaiting, instance.AppliedFields) = (false, false, false, null);
                instance.Run++;
            }

            if (IsAttached(instance))
            {
                Link(instance);
            }
        }

        program.Host.Connections.DropInactive();
        instances.ForEach(MakeReady);
    }
}
