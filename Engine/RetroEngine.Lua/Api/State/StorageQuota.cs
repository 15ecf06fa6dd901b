namespace RetroEngine.Lua;

/// <summary>Bounds the saved values or the settings of one sandbox, those that were loaded from disk too.</summary>
internal sealed class StorageQuota(long maxBytes)
{
    private const int BytesMeasuredPerInstruction = 16;

    private DataTable? _measured;
    private long _bytes;

    /// <summary>Sets or removes a value, or throws if it would not fit.</summary>
    /// <param name="sandbox">Who pays for the measuring.</param>
    /// <param name="values">Where the value goes.</param>
    /// <param name="isOwn">Tells the names that count from those of others.</param>
    /// <param name="name">The value's name.</param>
    /// <param name="value">The value, or null to remove it.</param>
    public void Set(Sandbox sandbox, NamedValues values, Predicate<string> isOwn, string name, DataValue? value)
    {
        long oldBytes = BytesOf(name, values.Find(name));
        long growth = BytesOf(name, value) - oldBytes;
        sandbox.Spend(oldBytes / BytesMeasuredPerInstruction);

        // The game's C# may have changed the values, so the count is never trusted for a refusal.
        if (_measured != values.Values || _bytes + growth > maxBytes)
        {
            _measured = values.Values;
            _bytes = _measured.Where(entry => isOwn(entry.Key)).Sum(entry => BytesOf(entry.Key, entry.Value));
            sandbox.Spend(_measured.Count + _bytes / BytesMeasuredPerInstruction);
        }

        if (growth > 0 && _bytes + growth > maxBytes)
        {
            throw new ScriptException(
                $"there is no room for '{name}': these values may take {maxBytes >> 20} MB in all");
        }

        _bytes += growth;
        if (value is null)
        {
            values.Remove(name);
        }
        else
        {
            values.Set(name, value);
        }
    }

    private static long BytesOf(string name, DataValue? value) =>
        value is null ? 0 : ValueAllowance.BytesOf(name) + ValueAllowance.BytesOf(value);
}
