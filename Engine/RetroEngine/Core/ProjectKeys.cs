namespace RetroEngine;

/// <summary>The keys of project.toml that plugins have claimed, with what reads each.</summary>
internal sealed class ProjectKeys
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly Dictionary<string, Action<DataValue>> _readers = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> Claimed => _readers.Keys;

    // The later claim wins, so that a key which a later engine adds cannot take a game's.
    public void Claim(string key, Action<DataValue> read) => _readers[key] = read;

    /// <summary>Hands each reader its value, and refuses the keys that nobody has claimed.</summary>
    public void Read(Project project, FaultList faults)
    {
        FindUnknown(project.Data, "", [.. Project.OwnKeys, .. Claimed], faults);
        foreach (var (key, read) in _readers)
        {
            project.Read(key, faults, read);
        }
    }

    private static void FindUnknown(DataTable table, string prefix, string[] claimed, FaultList faults)
    {
        string[] here = [.. claimed.Where(key => key.StartsWith(prefix, AnyCase)).Select(key => key[prefix.Length..])];
        foreach (var entry in table.Where(entry => !here.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)))
        {
            bool isSection = here.Any(key => key.StartsWith(entry.Key + ".", AnyCase));
            if (isSection)
            {
                faults.Try(() => FindUnknown(entry.Value.AsTable(), $"{prefix}{entry.Key}.", claimed, faults));
            }
            else
            {
                string section = prefix.Length == 0 ? "" : $" in [{prefix[..^1]}]";
                string hint = NearName.Hint(entry.Key, here.Select(key => key.Split('.')[0]));
                faults.Error(entry.Location, $"unknown key '{entry.Key}'{section}{hint}");
            }
        }
    }
}
