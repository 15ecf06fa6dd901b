namespace RetroEngine;

/// <summary>
/// One saved game: named values, the components of nodes, and a section of the same kind for each mod.
/// </summary>
public sealed class SaveData : NamedValues
{
    private const string ModsKey = "mods";
    private const string ActiveModsKey = "active_mods";
    private const string NodesKey = "nodes";
    private const string ValuesKey = "values";
    private const string VersionKey = "version";

    /// <summary>Starts an empty save.</summary>
    public SaveData()
        : this(new DataTable())
    {
    }

    internal SaveData(DataTable root)
        : base(StoredTable.Child(root, ValuesKey)) => Root = root;

    /// <summary>The <see cref="Saves.Version"/> that its contents follow; 0 until it is first saved.</summary>
    public int Version
    {
        get => Root.FindExact(VersionKey) is DataNumber number ? int.CreateSaturating(number.Value) : 0;
        internal set => Root[VersionKey] = value;
    }

    /// <summary>
    /// The id and version of each mod that was on when it was written, in the order in which they were loaded.
    /// </summary>
    public IReadOnlyList<(string Id, string Version)> ActiveMods =>
        Root.FindExact(ActiveModsKey) is DataTable mods
            ? [.. mods.Select(mod => (mod.Key, (mod.Value as DataText)?.Value ?? ""))]
            : [];

    /// <summary>The whole file, with whatever a later version has added to it.</summary>
    internal DataTable Root { get; }

    internal DataTable Mods => StoredTable.Child(Root, ModsKey);

    /// <summary>A mod's own part of the save, which outlives the mod's absence.</summary>
    public SaveData ForMod(string id) => new(StoredTable.Child(Mods, id));

    /// <summary>Stores one of a node's components, under the node's path unless a key is given.</summary>
    /// <exception cref="ArgumentException">The type is not marked as a component.</exception>
    public void Store<T>(Node node, string? key = null)
        where T : struct
    {
        var type = node.App.Components.Find(typeof(T))
            ?? throw new ArgumentException($"{typeof(T).Name} cannot be saved; mark it with [Component]");
        Store(node, type, key);
    }

    /// <summary>Sets a node's components to the stored ones; false if nothing is stored for it.</summary>
    /// <remarks>A field that the save lacks keeps its value, and one that no longer fits is passed over.</remarks>
    public bool Restore(Node node, string? key = null)
    {
        if (StoredTable.Child(Root, NodesKey).FindExact(key ?? node.Path) is not DataTable components)
        {
            return false;
        }

        var context = new ReadContext(node.App.Assets) { AllowsState = true };
        foreach (var (name, fields) in components)
        {
            if (fields is DataTable table)
            {
                node.App.Components.Find(name)?.SetValues(node, table, context);
            }
        }

        return true;
    }

    internal void RecordMods(IReadOnlyList<Mod> mods)
    {
        Root.Remove(ActiveModsKey);
        foreach (var mod in mods)
        {
            StoredTable.Child(Root, ActiveModsKey)[mod.Id] = mod.Version;
        }
    }

    internal void Store(Node node, ComponentType type, string? key = null)
    {
        var components = StoredTable.Child(StoredTable.Child(Root, NodesKey), key ?? node.Path);
        var stored = StoredTable.Child(components, type.Name);

        // Field by field, so that those which another version of the game wrote are kept.
        foreach (var (field, value) in type.GetValues(node))
        {
            stored[field] = value.Copy();
        }
    }
}
