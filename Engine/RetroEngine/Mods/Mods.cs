namespace RetroEngine;

/// <summary>Finds the mods of a game, lays those that are on over its files, and keeps the player's choice.</summary>
public sealed class Mods
{
    private readonly App _app;
    private readonly ModChoice _choice;
    private readonly ModFinder _finder;
    private readonly ModRecord? _replayed;
    private readonly List<Fault> _faults = [];
    private List<Mod> _all = [];
    private bool _isLoaded;

    internal Mods(App app)
    {
        _app = app;
        _finder = new ModFinder(app);
        app.TryGetService(out _replayed);

        // A replay leaves the player's files alone.
        _choice = new ModChoice(_replayed is null ? app.Options.UserFolder : null, app.Log);
    }

    /// <summary>Every mod that was found, in the player's order; later ones win.</summary>
    public IReadOnlyList<Mod> All => _all;

    /// <summary>The mods that are in use, in the order in which they lie over the game.</summary>
    public IReadOnlyList<Mod> Active { get; private set; } = [];

    /// <summary>Where the player puts mods, if the app has a user folder.</summary>
    public string? UserFolder => _finder.UserFolder;

    /// <summary>Whether the player's choice has been changed, which takes effect at the next start.</summary>
    public bool NeedsRestart { get; private set; }

    /// <summary>How much memory may be allocated in loading one mod's files.</summary>
    internal long LoadingBytes { get; set; } = 2L << 30;

    /// <summary>The mod with an id in any letter case, whether or not it is on; or null.</summary>
    public Mod? Find(string id) => _all.Find(mod => IsSameId(mod.Id, id));

    /// <summary>
    /// Has <see cref="Load"/> look in another folder, besides the game's and the player's mods folders.
    /// </summary>
    /// <param name="path">The folder on disk.</param>
    /// <param name="onByDefault">Whether its mods are on until the player chooses otherwise.</param>
    /// <exception cref="InvalidOperationException">The mods have been loaded already.</exception>
    public void AddFolder(string path, bool onByDefault = true)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (_isLoaded)
        {
            throw new InvalidOperationException("a folder of mods is added before the mods are loaded");
        }

        _finder.Folders.Add((path, onByDefault));
    }

    /// <summary>
    /// Loads the mods, after the plugins are added and before the start. A broken one is named and skipped.
    /// </summary>
    /// <remarks>
    /// An app that plays a replay loads the mods that the replay recorded, in place of the installed ones.
    /// </remarks>
    /// <param name="paths">Folders and zips to load after the installed mods, whatever the player has chosen.</param>
    /// <param name="installed">Whether to look in the mods folders too.</param>
    /// <exception cref="InvalidOperationException">They have been loaded already, or the app has started.</exception>
    public void Load(IEnumerable<string> paths, bool installed = true)
    {
        if (_isLoaded || _app.IsStarted)
        {
            throw new InvalidOperationException("mods are loaded once, before the app starts");
        }

        _isLoaded = true;
        _app.Log.Reported += _faults.Add;
        if (installed && _replayed is null)
        {
            _choice.Read();
            _choice.Apply(_finder.Installed()).ForEach(Add);
        }

        List<Mod> given = [.. paths.Where(path => path.Length > 0).Select(ModManifest.Read)];
        foreach (var mod in _replayed is null ? given : _finder.Recorded(_replayed, given, installed))
        {
            mod.IsGiven = true;
            Add(mod);
        }

        _all.ForEach(ReportManifest);
        var order = new ModOrder(_all, (mod, fault) => Refuse(mod, [fault])).Sort();
        if (order.Count > 0)
        {
            new ModMounter(_app, Refuse).Mount(order);
            Active = order.FindAll(mod => mod.IsActive);
        }

        _app.Log.Reported -= _faults.Add;
        if (_replayed is not null)
        {
            _all = ModListing.Read(_replayed.Listing, _all);
        }
    }

    /// <summary>Turns an installed mod on or off from the next start on.</summary>
    /// <exception cref="ArgumentException">The mod is not one of <see cref="All"/>.</exception>
    public void SetEnabled(Mod mod, bool enabled)
    {
        RequireOwn(mod);
        mod.IsEnabled = enabled;
        StoreChoice();
    }

    /// <summary>Moves a mod to a place in <see cref="All"/>, or to its nearer end, from the next start on.</summary>
    /// <exception cref="ArgumentException">The mod is not one of <see cref="All"/>.</exception>
    public void Move(Mod mod, int index)
    {
        RequireOwn(mod);
        _all.Remove(mod);
        _all.Insert(Math.Clamp(index, 0, _all.Count), mod);
        StoreChoice();
    }

    internal static bool IsSameId(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase);

    /// <summary>The mods as they are now, for a replay to keep.</summary>
    internal ModRecord Record() =>
        new([.. Active.Select(mod => new RecordedMod(mod.Id, mod.Version, mod.Path))], ModListing.Write(_all));

    /// <summary>Adds what went wrong while loading, and each file that two mods replace, to a check's faults.</summary>
    internal void Check(FaultList faults)
    {
        _faults.ForEach(faults.Add);
        var owners = new Dictionary<string, Mod>(StringComparer.OrdinalIgnoreCase);
        foreach (var mod in Active)
        {
            foreach (string path in mod.Layer!.List().Where(IsAsset))
            {
                if (owners.TryGetValue(path, out var first))
                {
                    faults.Warn(
                        new SourceLocation($"{mod.Id}/{path}"),
                        $"'{mod.Id}' and '{first.Id}' both have the file {path}; '{mod.Id}' wins");
                }

                owners[path] = mod;
            }
        }
    }

    private bool IsAsset(string path) => ContentCheck.IsContent(path)
        && path != ModManifest.FileName
        && !PatchFiles.IsPatch(path)
        && _app.Assets.HandleBySuffix(path) is not null;

    // Of two copies of a mod the later is used, so the player's wins over the game's, and --mod over both.
    private void Add(Mod mod)
    {
        if (Find(mod.Id) is { } other && !mod.Faults.HasErrors)
        {
            _all.Remove(other);
            if (other.Path != mod.Path && other.IsGiven == mod.IsGiven)
            {
                string message = $"the mod '{mod.Id}' is also in {mod.Path}, which is used instead";
                _app.Log.Report(new Fault(new SourceLocation(other.Path), message, FaultSeverity.Warning));
            }
        }

        _all.Add(mod);
    }

    private void ReportManifest(Mod mod)
    {
        if (!mod.IsEnabled)
        {
            mod.Problem = mod.Faults.All.FirstOrDefault(fault => fault.Severity == FaultSeverity.Error)?.Message;
        }
        else if (mod.Faults.HasErrors)
        {
            Refuse(mod, [.. mod.Faults.All.OrderBy(fault => fault.Severity)]);
        }
        else
        {
            mod.Faults.All.ToList().ForEach(_app.Log.Report);
        }
    }

    private void Refuse(Mod mod, IReadOnlyList<Fault> faults)
    {
        mod.Problem = faults[0].Message;
        _app.Log.Report(faults[0] with { Message = $"{faults[0].Message} (the mod '{mod.Id}' is skipped)" });
        faults.Skip(1).ToList().ForEach(_app.Log.Report);
    }

    private void RequireOwn(Mod mod)
    {
        if (!_all.Contains(mod))
        {
            throw new ArgumentException("the mod is not one that this app has found", nameof(mod));
        }
    }

    private void StoreChoice()
    {
        NeedsRestart = true;
        _choice.Write(_all.FindAll(mod => !mod.IsGiven));
    }
}
