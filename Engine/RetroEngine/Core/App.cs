using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace RetroEngine;

/// <summary>One running game. It owns its world, files and services, so several can share a process.</summary>
public sealed partial class App : IDisposable
{
    private readonly Dictionary<Type, object> _services = [];
    private readonly Stack<IDisposable> _owned = [];
    private readonly HashSet<Type> _plugins = [];
    private readonly Schedule _schedule = new();
    private Project? _project;

    /// <summary>Makes an app with the engine's own plugins. Add a game's, then call <see cref="Start"/>.</summary>
    public App(AppOptions options)
    {
        Options = options;
        Log = new Log(options.Log);
        Random = new RandomSource(options.Seed);
        Files.Mount(options.Content ?? new MemorySource(), "game");
        Files.Warned += Log.Report;
        Assets = new AssetStore(this);
        Tree = new SceneTree(this);
        options.FirstPlugin?.Build(this);
        foreach (var plugin in DefaultPlugins.Create())
        {
            AddPlugin(plugin);
        }

        HasEnginePlugins = true;
    }

    /// <summary>What the app was made with.</summary>
    public AppOptions Options { get; }

    /// <summary>Every entity and component. Each node of <see cref="Tree"/> is an entity here.</summary>
    public World World { get; } = new();

    /// <summary>The nodes.</summary>
    public SceneTree Tree { get; }

    /// <summary>The game's files, with those of its mods over them.</summary>
    public ContentFiles Files { get; } = new();

    /// <summary>What has been loaded from <see cref="Files"/>.</summary>
    public AssetStore Assets { get; }

    /// <summary>The settings of project.toml, read on first use.</summary>
    public Project Project => _project ??= Project.Load(this);

    /// <summary>The game's clock.</summary>
    public GameTime Time { get; } = new();

    /// <summary>Random numbers that follow from the seed.</summary>
    public RandomSource Random { get; }

    /// <summary>Where messages and faults go.</summary>
    public Log Log { get; }

    internal ComponentRegistry Components { get; } = new();

    internal ProjectKeys ProjectKeys { get; } = new();

    /// <summary>Whether the engine's own plugins are built, so that whatever is added now is a game's.</summary>
    internal bool HasEnginePlugins { get; }

    /// <summary>Builds a plugin, once, and makes the components of its assembly known.</summary>
    public App AddPlugin(IPlugin plugin)
    {
        if (_plugins.Add(plugin.GetType()))
        {
            AddComponents(plugin.GetType().Assembly);
            plugin.Build(this);
        }

        return this;
    }

    /// <summary>
    /// Makes every <see cref="ComponentAttribute"/> struct of an assembly known to scenes and scripts.
    /// </summary>
    public App AddComponents(Assembly assembly)
    {
        Components.AddFrom(assembly);
        return this;
    }

    /// <summary>Runs a system in a phase: lower orders first, then in the order of adding.</summary>
    /// <param name="phase">When it runs.</param>
    /// <param name="system">What runs.</param>
    /// <param name="order">Its place within the phase.</param>
    /// <param name="whilePaused">Whether a tick system also runs while the tree is paused.</param>
    public App AddSystem(Phase phase, Action<App> system, int order = 0, bool whilePaused = false)
    {
        _schedule.Add(phase, system, order, whilePaused);
        return this;
    }

    /// <summary>
    /// Runs a system on each node that has a component and is not paused. It may spawn and free nodes, and add and
    /// remove components; after doing so it must get its component from the node again, since that may have moved.
    /// </summary>
    public App AddSystem<T>(Phase phase, NodeSystem<T> system, int order = 0)
        where T : struct => AddSystem(phase, _ => Tree.ForEach(system), order, whilePaused: true);

    /// <summary>Shares an object with every system, and disposes of it with the app.</summary>
    public T AddService<T>(T service)
        where T : class
    {
        if (!_services.TryAdd(typeof(T), service))
        {
            throw new InvalidOperationException($"the app already has a {typeof(T).Name}");
        }

        if (service is IDisposable disposable)
        {
            _owned.Push(disposable);
        }

        return service;
    }

    /// <summary>The service of a type.</summary>
    /// <exception cref="InvalidOperationException">No plugin has added one.</exception>
    public T GetService<T>()
        where T : class => TryGetService(out T? service)
            ? service
            : throw new InvalidOperationException($"the app has no {typeof(T).Name}; add the plugin that supplies it");

    /// <summary>The service of a type, if there is one.</summary>
    public bool TryGetService<T>([NotNullWhen(true)] out T? service)
        where T : class
    {
        service = (T?)_services.GetValueOrDefault(typeof(T));
        return service is not null;
    }

    /// <summary>
    /// Claims a key of project.toml, such as "difficulty" or "arena.size", in place of whatever claimed it before.
    /// If the key is set, it is read at the start.
    /// </summary>
    public App AddProjectKey(string key, Action<DataValue> read)
    {
        ProjectKeys.Claim(key, read);
        return this;
    }

    /// <summary>Disposes of the services, the last added first, and closes the files.</summary>
    public void Dispose()
    {
        while (_owned.TryPop(out var service))
        {
            service.Dispose();
        }

        Files.UnmountAll();
    }

    /// <summary>Drops what was read from the files, after the layers have changed and before the start.</summary>
    internal void ForgetContent()
    {
        _project = null;
        Assets.Clear();
    }
}
