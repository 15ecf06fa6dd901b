namespace RetroEngine.Lua;

/// <summary>Checks the files that scripts name.</summary>
/// <remarks>
/// The asset store keeps something for each spelling that it is asked for, so only real ones may reach it.
/// </remarks>
internal sealed class FileNames(ContentFiles files)
{
    private readonly HashSet<string> _known = new(StringComparer.Ordinal);

    /// <summary>Gives the file's own spelling of a path from the project's root, or throws if there is none.</summary>
    public string Require(string path)
    {
        path = ContentPath.Normalize(path);
        if (!_known.Contains(path))
        {
            AssetStore.Require(files, path, new SourceLocation(""));
            if (files.Respell(path) is { } real)
            {
                files.WarnOnce(real, $"a script names '{path}', but the file is spelled '{real}'");
                path = real;
            }

            _known.Add(path);
        }

        return path;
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
                list.ToList().ForEach(each => RequireAll(each, item));
                break;
            case DataTable table when type?.Kind == FieldKind.Struct:
                table.ToList().ForEach(entry => RequireAll(entry.Value, type.FindField(entry.Key)?.Type));
                break;
        }
    }
}
