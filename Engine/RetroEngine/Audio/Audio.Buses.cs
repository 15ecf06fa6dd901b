namespace RetroEngine;

// The volumes of groups of sounds.
public sealed partial class Audio
{
    private readonly OrderedDictionary<string, Bus> _buses = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names of the buses: master, music, effects, ui and the project's own.</summary>
    public IReadOnlyList<string> Buses => _buses.Keys;

    /// <summary>The player's volume for a bus, from 0 to 1.</summary>
    public float BusVolume(string bus) => FindBus(bus).Volume;

    /// <summary>Sets the player's volume for a bus, which persists as the setting <c>volume.NAME</c>.</summary>
    public void SetBusVolume(string bus, float volume) => FindBus(bus).Volume = volume;

    /// <summary>
    /// Turns a bus down to a share of the player's volume for now, as under a line of speech; 1 undoes it.
    /// </summary>
    public void Duck(string bus, float share) => FindBus(bus).Duck = share;

    internal Bus AddBus(string name)
    {
        if (!_buses.TryGetValue(name, out var bus))
        {
            _buses.Add(name, bus = new Bus(name, _buses[Bus.Master], _app.Settings));
        }

        return bus;
    }

    internal bool HasBus(string name) => _buses.ContainsKey(name);

    internal string UnknownBusMessage(string name) => $"unknown bus '{name}'" + (NearName.Find(name, Buses) is { } near
        ? $"; did you mean '{near}'?"
        : "; add it to buses under [audio] in project.toml");

    internal Bus FindBus(string name) =>
        _buses.TryGetValue(name, out var bus) ? bus : throw new ArgumentException(UnknownBusMessage(name));
}
