namespace RetroEngine.Lua;

/// <summary>The sandbox of the game or of one mod, with the engine's API in it.</summary>
internal sealed class ScriptHost : IDisposable
{
    // A full collection is what finds the objects whose finalizers are due. A large heap gets one only now and then.
    private const int SmallHeapBytes = 1 << 20;

    private readonly OrderedDictionary<string, ScriptProgram> _programs = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Type, object> _states = [];
    private bool _hasFinalizers;

    public ScriptHost(ScriptRuntime runtime, FileLayer layer)
    {
        Runtime = runtime;
        App = runtime.App;
        Layer = layer;
        ModId = layer == App.Files.Layers[0] ? null : layer.Name;

        // Each sandbox has a random stream of its own, so that a mod does not change what the game's scripts draw.
        var seed = new StateHasher();
        seed.Add(App.Options.Seed);
        seed.Add(ModId);
        Sandbox = new Sandbox(runtime.Limits, (long)seed.Value, runtime.Print, runtime.Stack);
        Files = new FileNames(App.Files);
        Runner = new ScriptRunner(this);
        Vectors = new VectorAccess(this);
        Components = new ComponentAccess(this);
        Nodes = new NodeHandles(this);
        Modules = new ModuleLoader(this);
        Connections = new ScriptConnections(this);
        ApiInstaller.Install(EngineApi.Table, this);
    }

    public ScriptRuntime Runtime { get; }

    public App App { get; }

    public FileLayer Layer { get; }

    /// <summary>The id of its mod; null for the game's.</summary>
    public string? ModId { get; }

    public Sandbox Sandbox { get; }

    public ScriptRunner Runner { get; }

    public VectorAccess Vectors { get; }

    public ComponentAccess Components { get; }

    public NodeHandles Nodes { get; }

    public ModuleLoader Modules { get; }

    public ScriptConnections Connections { get; }

    public FileNames Files { get; }

    public TextCache Texts { get; } = new();

    public IReadOnlyList<ScriptProgram> Programs => _programs.Values;

    /// <summary>How many of the nodes that its scripts made still exist.</summary>
    public int SpawnedNodes { get; set; }

    /// <summary>What a module of the API keeps for this sandbox.</summary>
    public T State<T>()
        where T : class, new()
    {
        if (!_states.TryGetValue(typeof(T), out object? state))
        {
            state = new T();
            _states.Add(typeof(T), state);
        }

        return (T)state;
    }

    /// <summary>A script's program, which is run the first time that it is asked for.</summary>
    public ScriptProgram ProgramOf(Asset<ScriptFile> asset)
    {
        if (!_programs.TryGetValue(asset.Path, out var program))
        {
            program = new ScriptProgram(this, asset);
            _programs.Add(asset.Path, program);
            program.Load();
        }

        return program;
    }

    /// <summary>Stops a program for good.</summary>
    public void Remove(ScriptProgram program)
    {
        program.Unload();
        _programs.Remove(program.Asset.Path);
        Connections.DropInactive();
    }

    /// <summary>Runs the finalizers of the objects that have been collected.</summary>
    public void RunFinalizers()
    {
        bool isDue = Sandbox.Meter.Bytes < SmallHeapBytes || App.Time.Ticks % GameTime.TicksPerSecond == 0;
        if (Sandbox.HasNewFinalizers && isDue)
        {
            Sandbox.HasNewFinalizers = false;
            _hasFinalizers = true;
            Sandbox.Meter.CollectGarbage();
        }

        RunFinalizers(ofLiveObjectsToo: false);
    }

    /// <summary>Runs every finalizer that is left, as Lua does when a state is closed.</summary>
    public void RunLastFinalizers()
    {
        _hasFinalizers |= Sandbox.HasNewFinalizers;
        Sandbox.Meter.BeginTick();
        RunFinalizers(ofLiveObjectsToo: true);
    }

    public void Dispose() => Sandbox.Dispose();

    private void RunFinalizers(bool ofLiveObjectsToo)
    {
        for (int i = 0; _hasFinalizers && i < Programs.Count; i++)
        {
            if (Programs[i].IsRunning)
            {
                var thread = Sandbox.Borrow();
                thread.Stack.PushReference(Sandbox.Prelude.RunFinalizers);
                thread.Stack.Push(ofLiveObjectsToo);
                if (Runner.RunToEnd(Programs[i], thread, 1))
                {
                    Sandbox.Recycle(thread);
                }
            }
        }
    }
}
