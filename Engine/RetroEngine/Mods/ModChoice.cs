using System.Text;

namespace RetroEngine;

/// <summary>Which installed mods the player wants, and in what order. It is mods.toml in the user's folder.</summary>
internal sealed class ModChoice(string? userFolder, Log log)
{
    private const string FileName = "mods.toml";

    private readonly List<(string Id, bool IsEnabled)> _mods = [];

    private string? FilePath => userFolder is null ? null : Path.Combine(userFolder, FileName);

    public void Read()
    {
        try
        {
            if (FilePath is { } path && File.Exists(path))
            {
                var file = TomlReader.Read(TextDecoder.Decode(File.ReadAllBytes(path), path), path);
                ContentFormat.Check(file);
                _mods.AddRange([.. (file.Find("mod")?.AsList() ?? [])
                    .Select(item => item.AsTable())
                    .Select(mod => (mod["id"].AsText(), mod.Find("enabled")?.AsBool() ?? true))]);
            }
        }
        catch (Exception error) when (error is ContentException or IOException or UnauthorizedAccessException)
        {
            log.Write($"the choice of mods cannot be read, so the defaults are used: {error.Message}");
        }
    }

    /// <summary>Turns mods on or off as the player chose, and sorts them; those that are new come last.</summary>
    public List<Mod> Apply(IEnumerable<Mod> installed)
    {
        List<Mod> sorted = [.. installed.OrderBy(mod => IsKnown(mod) ? IndexOf(mod.Id) : int.MaxValue)];
        foreach (var mod in sorted.Where(IsKnown))
        {
            mod.IsEnabled = _mods[IndexOf(mod.Id)].IsEnabled;
        }

        return sorted;
    }

    /// <summary>Stores the state of these mods, and keeps what it knows of mods that are not there now.</summary>
    public void Write(IReadOnlyList<Mod> installed)
    {
        _mods.RemoveAll(known => installed.Any(mod => Mods.IsSameId(mod.Id, known.Id)));
        _mods.AddRange(installed.Select(mod => (mod.Id, mod.IsEnabled)));
        string text = $"format = {ContentFormat.Current}\n" + string.Concat(_mods.Select(mod =>
            $"\n[[mod]]\nid = {TomlWriter.Quote(mod.Id)}\nenabled = {(mod.IsEnabled ? "true" : "false")}\n"));
        try
        {
            if (FilePath is { } path)
            {
                AtomicFile.Write(path, Encoding.UTF8.GetBytes(text));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            log.Write($"the choice of mods cannot be saved: {error.Message}");
        }
    }

    private bool IsKnown(Mod mod) => IndexOf(mod.Id) >= 0;

    private int IndexOf(string id) => _mods.FindIndex(known => Mods.IsSameId(known.Id, id));
}
