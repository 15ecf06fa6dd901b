namespace Mirrorkeep;

/// <summary>What the player has done. It lives in the current save, where scripts and mods can read it too.</summary>
internal sealed class Progress(App app)
{
    private const string Slot = "adventure";

    // A level that is opened by itself, with --scene, must not replace the player's save.
    private bool _isKept;

    public bool HasSave => app.Saves.Exists(Slot);

    public int Shards { get => Values.Get("shards", 0); set => Values.Set("shards", value); }

    public int Gems { get => Values.Get("gems", 0); set => Values.Set("gems", value); }

    public int Falls { get => Values.Get("falls", 0); set => Values.Set("falls", value); }

    /// <summary>The file of the level to continue in.</summary>
    public string Place { get => Values.Get("place", ""); set => Values.Set("place", value); }

    /// <summary>The path of the last checkpoint in that level; empty for its start.</summary>
    public string Checkpoint { get => Values.Get("checkpoint", ""); set => Values.Set("checkpoint", value); }

    /// <summary>The time played. It changes in every tick, so it joins the other values only in a save.</summary>
    public double Seconds { get; set; }

    public int MostHearts => app.Rules.Hearts + (Gems / app.Rules.GemsPerHeart);

    private SaveData Values => app.Saves.Current;

    /// <summary>The name under which a node of the current scene is remembered.</summary>
    public static string KeyOf(Node node) => $"{node.Tree.ScenePath}:{node.Path}";

    public bool Has(string key) => Values.Get(key, false);

    public void Mark(string key) => Values.Set(key, true);

    public void StartAnew()
    {
        app.Saves.Delete(Slot);
        (app.Saves.Current, Seconds, _isKept) = (new SaveData(), 0, true);
    }

    public void Load()
    {
        (app.Saves.Current, _isKept) = (app.Saves.Load(Slot) ?? new SaveData(), true);
        Seconds = Values.Get("seconds", 0.0);
    }

    public void Save()
    {
        Values.Set("seconds", Seconds);
        if (_isKept && !app.Saves.Save(Slot, Values))
        {
            Hud.Announce(app, "news.not_saved");
        }
    }
}
