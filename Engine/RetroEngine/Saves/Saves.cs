namespace RetroEngine;

/// <summary>The player's saved games, in named slots.</summary>
/// <remarks>
/// A slot's name is up to 64 ASCII letters, digits, spaces, '-' and '_', in any letter case. A member that is given
/// another throws an <see cref="ArgumentException"/>.
/// </remarks>
public sealed class Saves
{
    private const string Folder = UserFileNames.SavesFolder;
    private const string Extension = UserFileNames.SaveExtension;
    private const int MaxSlotLength = 64;

    private readonly UserFiles _files;
    private readonly Mods _mods;
    private readonly SortedDictionary<int, Action<SaveData>> _migrations = [];

    internal Saves(UserFiles files, Mods mods)
    {
        _files = files;
        _mods = mods;
    }

    /// <summary>The version of the game's own data: 1, or that of the latest migration.</summary>
    public int Version { get; private set; } = 1;

    /// <summary>
    /// The game in progress as scripts see it. Save and replace this one to keep what scripts and mods store.
    /// </summary>
    public SaveData Current
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = new();

    /// <summary>The slots that hold a save, in the order of their names.</summary>
    public IReadOnlyList<string> Slots => [.. _files.Names
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .Where(name => name.EndsWith(Extension, StringComparison.Ordinal))
        .Select(name => name[Folder.Length..^Extension.Length])
        .Where(slot => IsSlotName(slot) && !slot.Any(char.IsAsciiLetterUpper))];

    /// <summary>
    /// Raises <see cref="Version"/>, and gives the step that brings older saves up to it as they load.
    /// </summary>
    /// <param name="version">The version that the step leads to: 2 or more, and each only once.</param>
    /// <param name="migrate">Changes a save of the version before in place.</param>
    public void AddMigration(int version, Action<SaveData> migrate)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(version, 2);
        ArgumentNullException.ThrowIfNull(migrate);
        if (!_migrations.TryAdd(version, migrate))
        {
            throw new ArgumentException($"there is a migration to version {version} already", nameof(version));
        }

        Version = Math.Max(Version, version);
    }

    /// <summary>Whether a slot holds a save.</summary>
    public bool Exists(string slot) => _files.Names.Contains(FileOf(slot));

    /// <summary>The last good save in a slot, after its migrations; null if there is none that can be read.</summary>
    public SaveData? Load(string slot)
    {
        if (StoredTable.Read(_files, FileOf(slot)) is not { } table)
        {
            return null;
        }

        var data = new SaveData(table);
        foreach (var (version, migrate) in _migrations)
        {
            if (data.Version < version)
            {
                migrate(data);
                data.Version = version;
            }
        }

        return data;
    }

    /// <summary>Writes a slot; false if that failed, which leaves the slot as it was.</summary>
    /// <remarks>The sections of mods that the slot has and the data lacks are carried over.</remarks>
    public bool Save(string slot, SaveData data)
    {
        ArgumentNullException.ThrowIfNull(data);
        var file = FileOf(slot);
        data.Version = Math.Max(data.Version, Version);
        var whole = new SaveData(data.Root.Copy());
        whole.RecordMods(_mods.Active);
        if (StoredTable.Read(_files, file) is { } previous)
        {
            foreach (var (mod, section) in new SaveData(previous).Mods)
            {
                whole.Mods[mod] = whole.Mods.FindExact(mod) ?? section;
            }
        }

        return _files.Write(file, StoredTable.Encode(whole.Root));
    }

    /// <summary>Empties a slot, with the data of its mods; false if that failed.</summary>
    public bool Delete(string slot) => !Exists(slot) || _files.Write(FileOf(slot), null);

    private static bool IsSlotName(string slot) => slot.Length is > 0 and <= MaxSlotLength
        && slot.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or ' ');

    // Lower case, because some file systems tell "A" from "a" and others do not.
    private static string FileOf(string slot) => IsSlotName(slot)
        ? Folder + slot.ToLowerInvariant() + Extension
        : throw new ArgumentException(
            $"'{slot}' cannot name a save; use up to {MaxSlotLength} letters, digits, spaces, '-' and '_'");
}
