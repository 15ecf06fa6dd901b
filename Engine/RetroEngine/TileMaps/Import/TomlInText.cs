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
                foreach (var item in items)
                {
                    list.Add(Relocated(item, location));
                }

                return list;
            case DataTable entries:
                var table = new DataTable { Location = location };
                foreach (var entry in entries)
                {
                    table[entry.Key] = Relocated(entry.Value, location);
                }

                return table;
            case DataNumber { Whole: { } whole }:
                return new DataNumber(whole) { Location = location };
            case DataNumber number:
                return new DataNumber(number.Value) { Location = location };
            case DataBool flag:
                return new DataBool(flag.Value) { Location = location };
            default:
                return new DataText(value.AsText()) { Location = location };
        }
    }
}
