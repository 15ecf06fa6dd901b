namespace RetroEngine;

/// <summary>Loads assets again when their files change. A broken file leaves the last good version in place.</summary>
internal sealed class HotReload(App app)
{
    private readonly Dictionary<Asset, IReadOnlyList<Fault>> _broken = [];

    /// <summary>Raised when an asset has a new value.</summary>
    public event Action<Asset>? Reloaded;

    /// <summary>The faults of the files that are broken now, to show on screen.</summary>
    public IReadOnlyList<Fault> Problems { get; private set; } = [];

    public void Poll()
    {
        if (app.Files.TryTakeChange(out string path))
        {
            var changed = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { path };
            while (app.Files.TryTakeChange(out path))
            {
                changed.Add(path);
            }

            Reload(changed);
        }
    }

    public void Reload(IReadOnlySet<string> changed)
    {
        // A broken asset is tried after any change, since the cure may be a file that it never got to read.
        var stale = app.Assets.Live.FindAll(asset =>
            asset.Version > 0 && (_broken.ContainsKey(asset) || asset.Files.Overlaps(changed)));
        stale.ForEach(asset => asset.IsStale = true);
        _broken.Clear();
        foreach (var asset in stale)
        {
            try
            {
                app.Assets.Refresh(asset);
                Reloaded?.Invoke(asset);
            }
            catch (ContentException refusal)
            {
                _broken[asset] = refusal.Faults;
                app.Log.Report(refusal);
            }
        }

        Problems = [.. _broken.Values.SelectMany(faults => faults).Distinct()];
    }
}
