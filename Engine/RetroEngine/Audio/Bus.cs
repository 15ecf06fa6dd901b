namespace RetroEngine;

/// <summary>A group of sounds with one volume; every bus plays through the master bus.</summary>
internal sealed class Bus(string name, Bus? master, Settings settings)
{
    public const string Master = "master";
    public const string Music = "music";
    public const string Effects = "effects";
    public const string UI = "ui";

    private readonly string _setting = "volume." + name;

    /// <summary>The volume until the player chooses one.</summary>
    public float DefaultVolume { get; set; } = 1;

    public float Volume
    {
        get => Unit(settings.Get(_setting, DefaultVolume));
        set => settings.Set(_setting, DataNumber.Of(Unit(value)));
    }

    public float Duck { get; set => field = Unit(value); } = 1;

    public float Gain => Volume * Duck * (master?.Gain ?? 1);

    private static float Unit(float value) => value > 0 ? Math.Min(value, 1) : 0;
}
