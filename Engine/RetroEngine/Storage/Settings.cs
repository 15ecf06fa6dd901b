namespace RetroEngine;

/// <summary>
/// The player's preferences. They are written by themselves, soon after a change and when the game ends.
/// </summary>
public sealed class Settings : NamedValues
{
    // A slider changes its setting in every tick, and the disk need not follow each step.
    private const int WriteDelayTicks = 30;

    private readonly UserFiles _files;
    private int _ticksUntilWrite;

    internal Settings(UserFiles files)
        : base(StoredTable.Read(files, UserFileNames.Settings) ?? new DataTable()) => _files = files;

    /// <summary>Writes any changes now; false if that failed, which leaves the file as it was.</summary>
    public bool Flush()
    {
        var changed = _ticksUntilWrite > 0;
        _ticksUntilWrite = 0;
        return !changed || _files.Write(UserFileNames.Settings, StoredTable.Encode(Values));
    }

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

    private protected override void Changed()
    {
        if (_ticksUntilWrite == 0)
        {
            _ticksUntilWrite = WriteDelayTicks;
        }
    }
}
