namespace RetroEngine.Lua;

/// <summary>Checks the files that scripts name.</summary>
/// <remarks>
/// The asset store keeps something for each spelling that it is asked for, so only real ones may reach it.
/// </remarks>
internal sealed class FileNames(ContentFiles files)
{
    private readonly HashSet<string> _known = new(StringComparer.Ordinal);

    /// <summary>The file's own spelling of a path from the project's root, or null if there is no such file.</summary>
    public string? Find(string path)
    {
        path = ContentPath.Normalize(path);
        return _known.Contains(path) || files.Exists(path) ? Require(path) : null;
    }

    /// <summary>Gives the file's own spelling of a path from the project's root, or throws if there is none.</summary>
    public string Require(string path)
    {
        path = ContentPath.Normalize(path);
        if (_known.TryGetValue(path, out string? known))
        {
            return known;
        }

        AssetStore.Require(files, path, new SourceLocation(""));
        string real = files.Respell(path) ?? path;
        if (real != path)
        {
            files.WarnOnce(real, $"a script names '{path}', but the file is spelled '{real}'");
        }

        _known.Add(real);
        return real;
    }

    /// <summary>Checks every file that a value names, given the type of its field.</summary>
    public void RequireAll(DataValue value, Generated.FieldType? type)
    {
        switch (value)
        {
            case DataText { Value.Length: > 0 } text when type?.Kind == FieldKind.Asset:
                Require(text.Value);
                break;
            case DataList list when type?.Item is { } item:
                foreach (var each in list)
                {
                    RequireAll(each, item);
                }

                break;
            case DataTable table when type?.Kind == FieldKind.Struct:
                foreach (var (key, each) in table)
                {
                    RequireAll(each, type.FindField(key)?.Type);
                }

                break;
        }
    }
}
