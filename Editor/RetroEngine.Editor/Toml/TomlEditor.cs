namespace RetroEngine.Editor;

/// <summary>Sets and removes keys by the smallest change of a text, in whichever way it spells its tables.</summary>
/// <param name="newline">The file's line ending.</param>
/// <param name="headerDepth">How many leading keys of a new table become a [header]; the rest are inline.</param>
/// <param name="names">How keys are matched when none is spelled exactly alike.</param>
internal sealed class TomlEditor(string newline, int headerDepth, IEqualityComparer<string> names)
{
    /// <summary>An editor for a whole file of settings, such as project.toml.</summary>
    public static TomlEditor ForFile(string text) => new(Lines.EndingOf(text), 1, StringComparer.OrdinalIgnoreCase);

    /// <summary>Sets the value at a path of keys; null removes it.</summary>
    public string Set(string text, string[] keys, DataValue? value)
    {
        keys = AsSpelled(text, keys);
        if (value is null)
        {
            return Remove(text, keys);
        }

        // The value itself, or one above it that is no table and so has to give way.
        var found = PlacesIn(text).Find(place =>
            IsPrefix(place.Keys, keys) && (place.Keys.Length == keys.Length || place.Pair.Value.Pairs is null));
        if (found is not null)
        {
            var nested = DataEdits.Nest(keys.AsSpan(found.Keys.Length), value);
            return ValueSplicer.Replace(text, found.Pair.Value, nested, newline);
        }

        if (value is DataList tables && TrySetTables(text, keys, tables) is { } edited)
        {
            return edited;
        }

        return Insert(Remove(text, keys), keys, value);
    }

    private static bool IsPrefix(string[] prefix, string[] keys) => keys.AsSpan().StartsWith(prefix);

    private static string Dotted(IEnumerable<string> keys) => string.Join('.', keys.Select(TomlWriter.Key));

    /// <summary>Every pair with its whole path, outer ones first.</summary>
    private static List<Place> PlacesIn(string text)
    {
        var places = new List<Place>();
        foreach (var section in TomlScanner.Scan(text))
        {
            Collect(section.Keys, section.Pairs, null);
        }

        return places;

        void Collect(string[] above, List<TomlPair> pairs, TomlSpan? table)
        {
            foreach (var pair in pairs)
            {
                var place = new Place([.. above, .. pair.Keys], pair, table);
                places.Add(place);
                Collect(place.Keys, pair.Value.Pairs ?? [], pair.Value);
            }
        }
    }

    private static string Remove(string text, string[] keys)
    {
        while (TomlScanner.Scan(text).FindLast(section => IsPrefix(keys, section.Keys)) is { } section)
        {
            text = Lines.Remove(text, section.Start, section.End);
        }

        while (PlacesIn(text).Find(place => IsPrefix(keys, place.Keys)) is { } place)
        {
            text = place.Table is { } table
                ? ValueSplicer.RemovePart(text, table, table.Pairs!.IndexOf(place.Pair))
                : Lines.Remove(text, place.Pair.Start, place.Pair.Value.End);
        }

        return text;
    }

    /// <summary>The keys in the letter case that the text already has them in.</summary>
    private string[] AsSpelled(string text, string[] keys)
    {
        string[][] known =
        [
            .. TomlScanner.Scan(text).Select(section => section.Keys),
            .. PlacesIn(text).Select(place => place.Keys),
        ];
        string[] spelled = [.. keys];
        for (int i = 0; i < keys.Length; i++)
        {
            var here = known.Where(path => path.Length > i && IsPrefix(spelled[..i], path)).Select(path => path[i]);
            if (!here.Contains(keys[i]))
            {
                spelled[i] = here.LastOrDefault(key => names.Equals(key, keys[i]), keys[i]);
            }
        }

        return spelled;
    }

    /// <summary>Edits a list that is spelled as [[headers]], one table at a time.</summary>
    private string? TrySetTables(string text, string[] keys, DataList tables)
    {
        var sections = TomlScanner.Scan(text).FindAll(section => IsPrefix(keys, section.Keys));
        var heads = sections.FindAll(section => section.IsArray && section.Keys.Length == keys.Length);
        if (heads.Count == 0 || tables.Count == 0 || !tables.All(item => item is DataTable))
        {
            return null;
        }

        int listEnd = Lines.EndOf(text, sections[^1].End);
        foreach (var added in tables.Skip(heads.Count).Reverse())
        {
            text = text.Insert(listEnd, newline + newline + SetTable($"[[{Dotted(keys)}]]", keys, added.AsTable()));
        }

        for (int i = heads.Count - 1; i >= 0; i--)
        {
            var last = sections.FindLast(section => i + 1 == heads.Count || section.Start < heads[i + 1].Start)!;
            int start = heads[i].Start;
            int end = Lines.EndOf(text, last.End);
            text = i < tables.Count
                ? text.Splice(start, end, SetTable(text[start..end], keys, tables[i].AsTable()).TrimEnd('\r', '\n'))
                : Lines.Remove(text, start, end);
        }

        return text;
    }

    private string SetTable(string part, string[] keys, DataTable wanted)
    {
        var present = TomlReader.Read(part, "").AtPath(keys)!.AsList()[0].AsTable();
        foreach (string key in present.Concat(wanted).Select(entry => entry.Key).Distinct())
        {
            if (present.FindExact(key)?.ToString() != wanted.FindExact(key)?.ToString())
            {
                part = Set(part, [.. keys, key], wanted.FindExact(key));
            }
        }

        return part;
    }

    private string Insert(string text, string[] keys, DataValue value)
    {
        var places = PlacesIn(text);
        if (places.FindLast(place => IsPrefix(place.Keys, keys)) is { Pair.Value: { Pairs: { } inner } table } holder)
        {
            return ValueSplicer.AppendPart(text, table, Spell(keys[holder.Keys.Length..], value, inner), newline);
        }

        var sections = TomlScanner.Scan(text);
        var section = sections.Where(section => IsPrefix(section.Keys, keys)).MaxBy(section => section.Keys.Length)!;
        string[] rest = keys[section.Keys.Length..];
        var kin = section.Pairs.FindLast(pair => pair.Keys[0] == rest[0]);
        bool hasSubsection = sections.Exists(other => IsPrefix([.. section.Keys, rest[0]], other.Keys));
        if (kin is null && rest.Length > 1 && (hasSubsection || section.Keys.Length < headerDepth))
        {
            string gap = Lines.EndsLine(text) ? newline : newline + newline;
            string pair = Spell(keys[^1..], value, []);
            return $"{text}{gap}[{Dotted(keys[..^1])}]{newline}{pair}{newline}";
        }

        string line = Spell(rest, value, section.Pairs);
        if (section is { Keys: [], Pairs: [] })
        {
            return line + newline + text;
        }

        var before = kin ?? section.Pairs.LastOrDefault();
        int at = Lines.EndOf(text, before?.Value.End ?? section.End);
        return text.Insert(at, newline + Lines.IndentAt(text, before?.Start ?? section.Start) + line);
    }

    /// <summary>A pair with dotted keys if a sibling has begun its table so, and else with inline tables.</summary>
    private string Spell(string[] keys, DataValue value, List<TomlPair> siblings) =>
        siblings.Exists(pair => pair.Keys[0] == keys[0])
            ? $"{Dotted(keys)} = {TomlValues.Spell(value, newline)}"
            : TomlValues.SpellPair(new DataEntry(keys[0], DataEdits.Nest(keys.AsSpan(1), value)), newline);

    /// <summary>A pair, its whole path, and the inline table that holds it if one does.</summary>
    private sealed record Place(string[] Keys, TomlPair Pair, TomlSpan? Table);
}
