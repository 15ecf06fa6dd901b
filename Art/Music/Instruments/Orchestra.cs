namespace Mirrorkeep.Art;

/// <summary>The instruments that the songs choose from.</summary>
internal static class Orchestra
{
    public static readonly Tone Flute = new("flute", 1, 0.3f, 0.14f, 0.04f) { Attack = 0.06f, Vibrato = 0.12f };
    public static readonly Tone Recorder =
        new("recorder", 1, 0.08f, 0.28f, 0.03f, 0.07f) { Attack = 0.025f, Vibrato = 0.06f };
    public static readonly Tone Reed =
        new("reed", 1, 0.06f, 0.6f, 0.1f, 0.32f, 0.05f, 0.12f) { Attack = 0.05f, Vibrato = 0.08f };

    public static readonly Tone Horn = new("horn", 1, 0.7f, 0.4f, 0.2f, 0.1f, 0.04f) { Attack = 0.07f, Chorus = 0.12f };
    public static readonly Tone Trumpet =
        new("trumpet", 0.8f, 1, 0.75f, 0.55f, 0.35f, 0.22f, 0.12f, 0.07f) { Attack = 0.03f, Vibrato = 0.09f };

    public static readonly Tone Strings = new("strings", Saw(12)) { Attack = 0.25f, Chorus = 0.45f, Vibrato = 0.04f };
    public static readonly Tone Cello = new("cello", Saw(10)) { Attack = 0.09f, Vibrato = 0.1f };
    public static readonly Tone Choir =
        new("choir", 1, 0.7f, 0.45f, 0.1f, 0.03f, 0.02f, 0.03f, 0.06f)
        { Attack = 0.4f, Chorus = 0.45f, Vibrato = 0.13f };

    public static readonly Tone Glass = new("glass", 1, 0.2f, 0, 0.08f) { Attack = 0.35f, Chorus = 0.3f };
    public static readonly Tone Organ =
        new("organ", 1, 0.8f, 0.35f, 0.5f, 0, 0.22f, 0, 0.25f) { Attack = 0.025f, Chorus = 0.18f };

    public static readonly Tone Harp = new("harp", 1, 0.45f, 0.2f, 0.12f, 0.05f) { Ring = 1.1f };
    public static readonly Tone Lute =
        new("lute", 1, 0.8f, 0.55f, 0.2f, 0.25f, 0.18f, 0.1f) { Ring = 0.6f, Damping = 0.35f };
    public static readonly Tone Harpsichord =
        new("harpsichord", 0.7f, 1, 0.6f, 0.7f, 0.3f, 0.45f, 0.3f, 0.15f, 0.2f, 0.15f)
        { Ring = 0.36f, Damping = 0.08f };

    public static readonly Tone Piano =
        new("piano", 1, 0.6f, 0.3f, 0.22f, 0.12f, 0.07f, 0.03f) { Ring = 1.4f, Damping = 0.3f, Chorus = 0.2f };

    public static readonly Tone Celesta = new("celesta", 1, 0.12f, 0.3f) { Ratios = [1, 2, 4], Ring = 1.3f };
    public static readonly Tone Marimba = new("marimba", 1, 0.5f, 0.2f) { Ratios = [1, 4, 9.9], Ring = 0.5f };
    public static readonly Tone Bell =
        new("bell", 0.35f, 1, 0.5f, 0.35f, 0.2f, 0.15f)
        { Ratios = [0.5, 1, 2, 2.38, 3, 4.1], Ring = 2.4f, Damping = 0.25f };

    public static readonly Tone PluckedBass =
        new("plucked bass", 1, 0.7f, 0.35f, 0.18f, 0.08f) { Ring = 0.9f, Attack = 0.008f };
    public static readonly Tone BowedBass = new("bowed bass", 1, 0.65f, 0.35f, 0.2f, 0.1f, 0.05f) { Attack = 0.08f };
    public static readonly Tone GrowlingBass = new("growling bass", Saw(18)) { Ring = 0.3f, Damping = 0.15f };
    public static readonly Tone SawLead = new("saw lead", Saw(12)) { Attack = 0.012f, Vibrato = 0.16f, Chorus = 0.25f };

    public static readonly Tone Pulse =
        new("pulse", 1, 0.71f, 0.33f, 0, 0.2f, 0.24f, 0.14f, 0, 0.11f, 0.14f) { Vibrato = 0.08f };

    public static readonly Tone Square = new("square", 1, 0, 0.33f, 0, 0.2f, 0, 0.14f, 0, 0.11f);
    public static readonly Tone Blip = Square with { Name = "blip", Ring = 0.1f, Damping = 0 };
    public static readonly Tone Triangle =
        new("triangle", 1, 0.2f, 0.22f, 0, 0.08f, 0, 0.04f) { Ring = 0.2f, Damping = 0 };

    public static readonly Drum Kick = new("kick", 0.18f) { Skin = (170, 52), Rattle = 0.2f };
    public static readonly Drum Snare = new("snare", 0.18f) { Skin = (260, 180), Rattle = 4, Brightness = 0.6f };
    public static readonly Drum Hat = new("hat", 0.06f) { Rattle = 1, Brightness = 1 };
    public static readonly Drum Shaker = new("shaker", 0.1f) { Rattle = 1, Brightness = 0.9f, Attack = 0.02f };
    public static readonly Drum Tabor = new("tabor", 0.22f) { Skin = (190, 98), Rattle = 1, Brightness = 0.3f };
    public static readonly Drum WarDrum = new("war drum", 0.7f) { Skin = (110, 58), Rattle = 2, Brightness = 0.12f };
    public static readonly Drum Heartbeat = new("heartbeat", 0.24f) { Skin = (95, 55), Attack = 0.008f };
    public static readonly Drum Droplet = new("droplet", 0.09f) { Skin = (420, 1320), Attack = 0.004f };

    private static float[] Saw(int partials) => [.. Enumerable.Range(1, partials).Select(partial => 1f / partial)];
}
