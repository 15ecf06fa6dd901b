namespace RetroEngine.Editor;

/// <summary>A small file of what the editor remembers. Losing it loses no work, so faults are passed over.</summary>
internal sealed class Preferences(string path)
{
    // What could not be stored, which is remembered for as long as the editor runs.
    private readonly DataTable _unstored = [];

    public DataValue? Get(string key) => _unstored.FindExact(key) ?? StateFile.Read(path)?.FindExact(key);

    public void Set(string key, DataValue value)
    {
        if (TryStore(key, value))
        {
            _unstored.Remove(key);
        }
        else
        {
            _unstored[key] = value;
        }
    }

    private bool TryStore(string key, DataValue value)
    {
        // It is read again each time, since another editor may have written it.
        if (StateFile.Read(path) is not { } table)
        {
            return false;
        }

        try
        {
            if (!TomlValues.AreEqual(table.FindExact(key), value))
            {
                table[key] = value;
                StateFile.Write(path, table);
            }

            return true;
        }
        catch (Exception error) when (EditException.IsRefusal(error))
        {
            return false;
        }
    }
}
