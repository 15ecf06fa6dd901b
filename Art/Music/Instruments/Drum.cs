namespace Mirrorkeep.Art;

/// <summary>An unpitched instrument: a skin whose note drops as it is struck, and a rattle of noise.</summary>
/// <param name="Name">What a tracker shows.</param>
/// <param name="Seconds">How long it sounds.</param>
internal sealed record Drum(string Name, float Seconds) : Instrument(Name)
{
    /// <summary>The skin's pitch in hertz when struck and when settled; zeros for no skin.</summary>
    public (float Struck, float Settled) Skin { get; init; }

    /// <summary>The strength of the noise, beside the skin's 1.</summary>
    public float Rattle { get; init; }

    /// <summary>The noise's colour, from a rumble near 0 to a hiss at 1.</summary>
    public float Brightness { get; init; } = 0.5f;

    /// <summary>The seconds in which it swells.</summary>
    public float Attack { get; init; } = 0.001f;

    public override Recording Record(double pitch, double rate)
    {
        var samples = new float[(int)(Seconds * rate / 2) * 2];
        float phase = 0;

        // Noise through two low-pass filters, whose difference is a band.
        float dull = 0;
        float duller = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            float time = (float)(i / rate);
            float along = (float)i / samples.Length;
            phase += (float)(Lerp(Skin.Settled, Skin.Struck, Exp(-time * 35)) / rate);
            dull = Lerp(dull, (Noise.Hash(i, 0, Name.Length) * 2) - 1, Brightness);
            duller = Lerp(duller, dull, Brightness * 0.6f);
            float level = Colors.Step(0, Attack, time) * Exp(-3.5f * along) * (1 - along);
            samples[i] = level * (Sin(float.Tau * phase) + (Rattle * (dull - duller)));
        }

        return new Recording(samples);
    }
}
