namespace RetroEngine;

/// <summary>The engine's four buses and the project's own, by their names in any letter case.</summary>
internal sealed class BusSet
{
    private readonly OrderedDictionary<string, Bus> _buses = new(StringComparer.OrdinalIgnoreCase);
    private readonly Settings _settings;

    public BusSet(Settings settings)
    {
        _settings = settings;
        _buses.Add(Bus.Master, new Bus(Bus.Master, master: null, settings));
        FindOrAdd(Bus.Music);
        FindOrAdd(Bus.Effects);
        FindOrAdd(Bus.UI);
    }

    public IReadOnlyList<string> Names => _buses.Keys;

    public bool Has(string name) => _buses.ContainsKey(name);

    public Bus Find(string name) =>
        _buses.TryGetValue(name, out var bus) ? bus : throw new ArgumentException(UnknownMessage(name));

    /// <summary>The bus whose volume a setting holds, if there is one.</summary>
    public Bus? FindBySetting(string setting)
    {
        foreach (var (_, bus) in _buses)
        {
            if (bus.Setting == setting)
            {
                return bus;
            }
        }

        return null;
    }

    public string UnknownMessage(string name) => NearName.Find(name, Names) is { } near
        ? $"unknown bus '{name}'; did you mean '{near}'?"
        : $"unknown bus '{name}'; add it to buses under [audio] in project.toml";

    /// <summary>Adds the buses that project.toml names, with the volumes that a new player starts with.</summary>
    public void ReadProject(DataTable buses)
    {
        foreach (var (name, volume) in buses)
        {
            FindOrAdd(name).DefaultVolume = volume.AsFloat() is >= 0 and <= 1
                ? volume.AsFloat()
                : throw volume.Fault("a bus's volume must be from 0 to 1");
        }
    }

    private Bus FindOrAdd(string name)
    {
        if (!_buses.TryGetValue(name, out var bus))
        {
            bus = new Bus(name, _buses[Bus.Master], _settings);
            _buses.Add(name, bus);
        }

        return bus;
    }
}
