namespace RetroEngine;

/// <summary>
/// The player's preferences. They are written by themselves, soon after a change and when the game ends.
/// </summary>
/// <remarks>
/// The engine reads <c>input.ACTION</c>, <c>volume.BUS</c>, <c>window.fullscreen</c>, <c>window.smooth</c>, <c>look</c>
/// and <c>language</c>, and mods' settings begin with <c>mods/</c>. Any that a later version adds will begin with
/// <c>engine.</c>, which a game cannot set; all other names are the game's for good.
/// </remarks>
public sealed class Settings : NamedValues
{
    private const string ReservedPrefix = "engine.";

    // A slider changes its setting in every tick, and the disk need not follow each step.
    private const int WriteDelayTicks = 30;

    private readonly UserFiles _files;
    private bool _hasChanges;
    private int _ticksUntilWrite;

    internal Settings(UserFiles files)
        : base(StoredTable.Read(files, UserFileNames.Settings) ?? new DataTable()) => _files = files;

    /// <summary>Writes any changes now; false if that failed, which leaves the file as it was.</summary>
    /// <remarks>Changes that could not be written are tried again with the next, and when the game ends.</remarks>
    public bool Flush()
    {
        _ticksUntilWrite = 0;
        if (_hasChanges)
        {
            _hasChanges = !_files.Write(UserFileNames.Settings, StoredTable.Encode(Values));
        }

        return !_hasChanges;
    }

    internal static bool IsReserved(string name) => name.StartsWith(ReservedPrefix, StringComparison.Ordinal);

    internal static string ReservedMessage(string name) =>
        $"the setting '{name}' begins with '{ReservedPrefix}', which is kept for the engine; choose another name";

    internal void Tick()
    {
        if (_ticksUntilWrite == 1)
        {
            Flush();
        }
        else if (_ticksUntilWrite > 1)
        {
            _ticksUntilWrite--;
        }
    }

    private protected override void CheckName(string name)
    {
        if (IsReserved(name))
        {
            throw new ArgumentException(ReservedMessage(name));
        }
    }

    private protected override void Changed()
    {
        _hasChanges = true;
        if (_ticksUntilWrite == 0)
        {
            _ticksUntilWrite = WriteDelayTicks;
        }
    }
}
