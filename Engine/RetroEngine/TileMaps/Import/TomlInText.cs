namespace RetroEngine;

/// <summary>Map editors have no vectors and lists, so such a value is written as TOML inside a text.</summary>
internal static class TomlInText
{
    /// <summary>The value that a text spells; anything else is returned as it is.</summary>
    public static DataValue Read(DataValue value)
    {
        if (value is not DataText text)
        {
            return value;
        }

        try
        {
            return Relocated(TomlReader.Read($"value = {text.Value}", value.Location.File)["value"], value.Location);
        }
        catch (ContentException)
        {
            // The field's own fault says better what it expected.
            return value;
        }
    }

    private static DataValue Relocated(DataValue value, SourceLocation location)
    {
        switch (value)
        {
            case DataList items:
                var list = new DataList { Location = location };
                items.ToList().ForEach(item => list.Add(Relocated(item, location)));
                return list;
            case DataTable entries:
                var table = new DataTable { Location = location };
                entries.ToList().ForEach(entry => table[entry.Key] = Relocated(entry.Value, location));
                return table;
            case DataNumber number:
                return number.Whole is { } whole
                    ? new DataNumber(whole) { Location = location }
                    : new DataNumber(number.Value) { Location = location };
            default:
                return value is DataBool flag
                    ? new DataBool(flag.Value) { Location = location }
                    : new DataText(value.AsText()) { Location = location };
        }
    }
}
