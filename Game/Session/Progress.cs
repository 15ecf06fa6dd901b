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
    public string Place { get => Values.Get("place", ""); private set => Values.Set("place", value); }

    /// <summary>The path of the last checkpoint in that level; empty for its start.</summary>
    public string Checkpoint { get => Values.Get("checkpoint", ""); set => Values.Set("checkpoint", value); }

    /// <summary>The time played. It changes in every tick, so it joins the other values only in a save.</summary>
    public double Seconds { get; set; }

    public int MaxHearts => app.Rules.Hearts + (Gems / app.Rules.GemsPerHeart);

    private SaveData Values => app.Saves.Current;

    /// <summary>The name under which a node of the current scene is remembered.</summary>
    public static string KeyOf(Node node) => $"{node.Tree.ScenePath}:{node.Path}";

    /// <summary>Remembers that a node has been taken, opened, lit or beaten.</summary>
    public void Mark(Node node) => Mark(KeyOf(node));

    public void Mark(string key) => Values.Set(key, true);

    public bool IsMarked(Node node) => Values.Get(KeyOf(node), false);

    /// <summary>Frees the marked nodes that have a component, since they were taken or beaten before.</summary>
    public void FreeMarked<T>()
        where T : struct
    {
        foreach (var node in app.Tree.With<T>())
        {
            if (IsMarked(node))
            {
                node.Free();
            }
        }
    }

    public void KeepPlace(Node node) => Values.Store<Transform3D>(node, KeyOf(node));

    /// <summary>Moves a node to the place that was kept for it, and tells whether there is one.</summary>
    public bool RestorePlace(Node node) => Values.Restore(node, KeyOf(node));

    /// <summary>Makes a level the one to continue in. A checkpoint of another level is forgotten.</summary>
    public void EnterLevel(string level)
    {
        Mark(level);
        if (Place != level)
        {
            Place = level;
            Checkpoint = "";
        }
    }

    public bool HasVisited(string level) => Values.Get(level, false);

    public void StartAnew()
    {
        app.Saves.Delete(Slot);
        Play(new SaveData());
    }

    public void Load() => Play(app.Saves.Load(Slot) ?? new SaveData());

    public void Save()
    {
        Values.Set("seconds", Seconds);
        if (_isKept && !app.Saves.Save(Slot, Values))
        {
            Hud.Announce(app, "news.not_saved");
        }
    }

    private void Play(SaveData save)
    {
        app.Saves.Current = save;
        Seconds = save.Get("seconds", 0.0);
        _isKept = true;
    }
}
