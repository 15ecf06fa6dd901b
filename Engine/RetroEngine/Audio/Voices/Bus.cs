namespace RetroEngine;

/// <summary>A group of sounds with one volume; every bus plays through the master bus.</summary>
internal sealed class Bus(string name, Bus? master, Settings settings)
{
    public const string Master = "master";
    public const string Music = "music";
    public const string Effects = "effects";
    public const string UI = "ui";

    /// <summary>The setting that holds the player's volume.</summary>
    public string Setting { get; } = "volume." + name;

    /// <summary>The volume until the player chooses one.</summary>
    public float DefaultVolume { get; set; } = 1;

    public float Volume
    {
        get => ClampShare(settings.Get(Setting, DefaultVolume));
        set => settings.Set(Setting, DataNumber.Of(ClampShare(value)));
    }

    /// <summary>The share of the volume that the game lets through for now.</summary>
    public float Duck { get; set => field = ClampShare(value); } = 1;

    public float Gain => Volume * Duck * (master?.Gain ?? 1);

    // Not Math.Clamp, which would let NaN through.
    private static float ClampShare(float value) => value > 0 ? Math.Min(value, 1) : 0;
}
