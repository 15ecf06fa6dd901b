namespace RetroEngine;

/// <summary>Loads each file once and shares it, until the last scene that uses it has gone.</summary>
public sealed class AssetStore
{
    private const int MaxNesting = 64;

    private readonly App _app;
    private readonly AssetLoaders _loaders = new();
    private readonly Dictionary<(Type, string), WeakReference<Asset>> _known = [];
    private readonly List<Asset> _loading = [];

    // Failures within one outermost load. Without them, scenes that instance a broken one take exponential time.
    private readonly Dictionary<Asset, IReadOnlyList<Fault>> _failed = [];

    // What was asked for in this scene is held, so that a bullet's scene is not loaded again between shots.
    private readonly HashSet<Asset> _held = [];

    internal AssetStore(App app) => _app = app;

    /// <summary>Where two mods patched one field, for <c>retro check</c>.</summary>
    internal List<Fault> PatchConflicts { get; } = [];

    /// <summary>Set while mods are tried out.</summary>
    internal LoadBudget? Budget { get; set; }

    /// <summary>Every asset that something still uses, in the order of their paths.</summary>
    internal List<Asset> Live =>
        [.. _known.Values.Select(weak => weak.TryGetTarget(out var asset) ? asset : null).OfType<Asset>()
            .Distinct().OrderBy(asset => asset.Path, StringComparer.Ordinal)];

    /// <summary>
    /// Says how to load a type of asset. A further loader for a type takes over the files with its endings.
    /// </summary>
    /// <param name="load">Makes the value, or throws <see cref="ContentException"/>.</param>
    /// <param name="suffixes">The endings of its files, such as ".png", for tools that list or check them.</param>
    public void AddLoader<T>(Func<AssetContext, T> load, params string[] suffixes)
        where T : class => _loaders.Add(new(typeof(T), load, [.. suffixes], path => Handle<T>(path)));

    /// <summary>Loads a file, or finds it already loaded.</summary>
    /// <exception cref="ContentException">The file is missing or has faults.</exception>
    public Asset<T> Load<T>(string path)
        where T : class
    {
        var asset = Handle<T>(path);
        WarnOfSpelling(asset, path, new SourceLocation(path));
        _ = asset.Value;
        return asset;
    }

    /// <summary>The endings of the files that load as a type.</summary>
    internal List<string> SuffixesOf(Type type) => _loaders.SuffixesOf(type);

    /// <summary>The handle of a file as the type whose suffix fits it best, or null if it is no asset.</summary>
    internal Asset? HandleBySuffix(string path) => _loaders.BySuffix(path)?.Handle(path);

    /// <summary>The handle of a file, which may not have been loaded yet.</summary>
    internal Asset<T> Handle<T>(string path)
        where T : class
    {
        var asset = Find<T>(path) ?? FindOrAdd<T>(ContentPath.Normalize(path));
        _held.Add(asset);
        return asset;
    }

    /// <summary>The asset that a content file names, with the fault of a missing one placed at that name.</summary>
    internal Asset<T> Refer<T>(string path, SourceLocation location)
        where T : class
    {
        Require(_app.Files, path, location);
        var asset = Handle<T>(path);
        WarnOfSpelling(asset, path, location);

        // Scenes wait until they are used: levels name each other, and should not all load with the first.
        return typeof(T) == typeof(Scene) ? asset : Load<T>(asset.Path);
    }

    /// <summary>Warns, at the place that names it, of a file that was asked for in the wrong letter case.</summary>
    internal void WarnOfSpelling(Asset asset, string path, SourceLocation location)
    {
        if (asset.Path != path && asset.Path != ContentPath.Normalize(path))
        {
            _app.Log.Report(new Fault(
                location.File.Length > 0 ? location : new SourceLocation(asset.Path),
                $"the file is spelled '{asset.Path}'; use that letter case",
                FaultSeverity.Warning));
        }
    }

    /// <summary>
    /// Throws, at the place that names it, the fault of a file that is missing or outside the project.
    /// </summary>
    internal static void Require(IFileReader files, string path, SourceLocation location)
    {
        try
        {
            if (!files.Exists(path))
            {
                files.ReadBytes(path);
            }
        }
        catch (ContentException missing)
        {
            throw new ContentException(new Fault(location, $"'{path}': {missing.Faults[0].Message}"));
        }
    }

    /// <summary>The chain of files by which one that is being loaded would come to include itself, or null.</summary>
    internal string? FindCycle(Asset asset)
    {
        int start = _loading.IndexOf(asset);
        return start < 0 ? null : string.Join(" -> ", _loading.Skip(start).Append(asset));
    }

    /// <summary>Loads an asset if it is stale. If that fails, it keeps its last good value.</summary>
    internal void Refresh(Asset asset)
    {
        if (!asset.IsStale)
        {
            return;
        }

        if (FindCycle(asset) is { } cycle)
        {
            throw new ContentException(asset.Path, $"the file includes itself: {cycle}");
        }

        if (_loading.Count >= MaxNesting)
        {
            throw new ContentException(asset.Path, $"files include each other more than {MaxNesting} deep");
        }

        if (_failed.TryGetValue(asset, out var faults))
        {
            throw new ContentException(faults);
        }

        var context = new AssetContext(_app, asset.Path, isReload: asset.Version > 0);
        _loading.Add(asset);
        try
        {
            var load = _loaders.For(asset.Type, asset.Path).Load;
            asset.Replace(Budget?.Load(load, context) ?? load(context));
            asset.IsStale = false;
        }
        catch (ContentException refusal)
        {
            _failed[asset] = refusal.Faults;
            throw;
        }
        finally
        {
            _loading.Remove(asset);
            asset.Files = context.Files;
            if (_loading.Count == 0)
            {
                _failed.Clear();
            }
        }
    }

    /// <summary>Stops holding assets for the scene that has left; those that nothing uses are then collected.</summary>
    internal void Release()
    {
        _held.Clear();
        foreach (var (key, _) in _known.Where(pair => !pair.Value.TryGetTarget(out _)).ToList())
        {
            _known.Remove(key);
        }
    }

    internal void Clear()
    {
        _held.Clear();
        _known.Clear();
        PatchConflicts.Clear();
    }

    private Asset<T>? Find<T>(string path)
        where T : class =>
        _known.TryGetValue((typeof(T), path), out var weak) && weak.TryGetTarget(out var asset)
            ? (Asset<T>)asset
            : null;

    private Asset<T> FindOrAdd<T>(string path)
        where T : class
    {
        if (Find<T>(path) is { } known)
        {
            return known;
        }

        // A file is one asset, in whatever letter case it is asked for.
        var asset = _app.Files.Respell(path) is { } real ? Handle<T>(real) : new Asset<T>(this, path);
        _known[(typeof(T), path)] = new WeakReference<Asset>(asset);
        return asset;
    }
}
