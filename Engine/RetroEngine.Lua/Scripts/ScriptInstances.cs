namespace RetroEngine.Lua;

/// <summary>Keeps an instance for each Script component, and calls its ready and exit.</summary>
internal sealed class ScriptInstances(ScriptRuntime runtime)
{
    private readonly List<ScriptInstance> _all = [];
    private readonly Dictionary<Entity, ScriptInstance> _byEntity = [];
    private long _lastSerial;
    private long _liveSerials;
    private bool _isClosed;

    public ScriptInstance? On(Node node) => _byEntity.GetValueOrDefault(node.Entity);

    public List<ScriptInstance> Of(ScriptProgram program) =>
        _all.FindAll(instance => instance.Program == program && !instance.IsGone);

    /// <summary>Follows what has been done to Script components since the last search.</summary>
    public void FollowComponents()
    {
        if (!HaveComponentsChanged())
        {
            return;
        }

        foreach (var instance in _all.FindAll(static instance => !instance.IsGone))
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

        Start(runtime.App.Tree.Root);
    }

    /// <summary>
    /// Starts the scripts in a branch: all get their fields, and then ready is called, children first.
    /// </summary>
    public void Start(Node branch, Action? beforeReady = null)
    {
        List<ScriptInstance> started = [];
        if (!_isClosed)
        {
            AttachBranch(branch, started);
        }

        beforeReady?.Invoke();
        started.ForEach(MakeReady);
    }

    /// <summary>Calls update on each, in the order in which they were attached.</summary>
    public void Update()
    {
        if (_all.Count > _byEntity.Count)
        {
            _all.RemoveAll(static instance => instance.IsGone);
        }

        // In double precision, so that sixty ticks add up to a second as nearly as they can.
        var app = runtime.App;
        double seconds = (double)app.Time.Scale / GameTime.TicksPerSecond;
        bool allRun = !app.Tree.IsPaused && app.Tree.With<Processing>().First is null;
        for (int i = 0, count = _all.Count; i < count; i++)
        {
            var instance = _all[i];
            if (instance is { IsActive: true, IsReady: true, Program.HasUpdate: true, IsUpdateWaiting: false }
                && (allRun || instance.Node.CanProcess))
            {
                instance.Host.Runner.Update(instance, seconds);
            }
        }
    }

    public void End(ScriptInstance instance)
    {
        if (On(instance.Node) == instance && instance.IsReady)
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

    /// <summary>Runs a file again. Nodes keep their fields; those whose script had stopped begin with ready.</summary>
    public void Reload(ScriptProgram program)
    {
        bool wasRunning = program.IsRunning;
        program.Load();
        var instances = Of(program);
        foreach (var instance in instances)
        {
            if (instance.HasFailed || (!wasRunning && !instance.IsReady))
            {
                instance.Restart();
            }

            if (IsAttached(instance))
            {
                Link(instance);
            }
        }

        program.Host.Connections.DropInactive();
        instances.ForEach(MakeReady);
    }

    /// <summary>Drops all without calling exit, and starts no more.</summary>
    public void Close()
    {
        _byEntity.Clear();
        _all.ForEach(instance => instance.IsGone = true);
        _isClosed = true;
    }

    private static void MakeReady(ScriptInstance instance)
    {
        if (!instance.IsReady && instance.IsActive)
        {
            instance.IsReady = true;
            instance.Host.Runner.Call(instance, "ready");
        }
    }

    private static Asset<ScriptFile>? FileOf(Node node) =>
        node.IsAlive && node.TryGet(out Script script) ? script.File : null;

    private static bool IsAttached(ScriptInstance instance) =>
        FileOf(instance.Node) == instance.Program.Asset && instance.Node.Get<Script>().Link.Serial == instance.Serial;

    private static void Link(ScriptInstance instance)
    {
        ref var script = ref instance.Node.Get<Script>();
        script.Link = new ScriptLink(instance.Serial, instance.Node.Entity, script.File, script.Fields);
        new FieldSetter(instance).Apply(script.Fields);
    }

    // Nearly always every component is as it was, and the serial numbers then add up to those of the live instances.
    private bool HaveComponentsChanged()
    {
        long serials = 0;
        foreach (var chunk in runtime.App.World.Query(Queries<Script>.All))
        {
            var scripts = chunk.GetSpan<Script>();
            var entities = chunk.Entities;
            for (int i = 0; i < scripts.Length; i++)
            {
                ref var script = ref scripts[i];
                if (script.File is null)
                {
                    continue;
                }

                if (!script.Link.Describes(entities[i], script))
                {
                    return true;
                }

                serials += script.Link.Serial;
            }
        }

        return serials != _liveSerials;
    }

    private void AttachBranch(Node node, List<ScriptInstance> started)
    {
        var instance = Attach(node);
        foreach (var child in node.IsAlive ? node.Children.ToList() : [])
        {
            AttachBranch(child, started);
        }

        if (instance is not null)
        {
            started.Add(instance);
        }
    }

    /// <summary>Gives a node a new instance, unless it has no script or has its instance already.</summary>
    private ScriptInstance? Attach(Node node)
    {
        if (FileOf(node) is not { } file)
        {
            return null;
        }

        if (On(node) is { } present)
        {
            if (IsAttached(present))
            {
                return null;
            }

            End(present);
        }

        // The file's top level may do anything to the node, so the component is looked at again.
        var program = runtime.ProgramOf(file);
        if (FileOf(node) != file || On(node) is not null)
        {
            return null;
        }

        _lastSerial++;
        var instance = new ScriptInstance(program, program.Host.Nodes.HandleOf(node), _lastSerial);
        _byEntity.Add(node.Entity, instance);
        _liveSerials += instance.Serial;
        _all.Add(instance);
        Link(instance);
        return instance;
    }
}
