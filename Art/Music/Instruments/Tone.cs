namespace Mirrorkeep.Art;

/// <summary>A pitched instrument, built from sine waves.</summary>
/// <param name="Name">What a tracker shows.</param>
/// <param name="Levels">The strength of each partial, from the lowest.</param>
internal sealed record Tone(string Name, params float[] Levels) : Instrument(Name)
{
    private const int SineSteps = 4096;
    private const double VibratoRate = 5;
    private const double SemitoneShare = 0.0595;

    private static readonly float[] Sine =
        [.. Enumerable.Range(0, SineSteps).Select(step => Sin(float.Tau * step / SineSteps))];

    /// <summary>Each partial's pitch over the note's; whole numbers in order, unless it is a bell or a bar.</summary>
    public double[]? Ratios { get; init; }

    /// <summary>The seconds in which it swells.</summary>
    public float Attack { get; init; } = 0.004f;

    /// <summary>The seconds in which it dies away, or 0 if it is sustained.</summary>
    public float Ring { get; init; }

    /// <summary>How much sooner the higher partials die.</summary>
    public float Damping { get; init; } = 0.6f;

    /// <summary>How far a sustained note wavers, in semitones.</summary>
    public float Vibrato { get; init; }

    /// <summary>The strength of two more players, one a little sharp and one a little flat.</summary>
    public float Chorus { get; init; }

    public override bool IsSustained => Ring == 0;

    public override Recording Record(double pitch, double rate)
    {
        // A loop is seamless if it holds whole cycles of everything, so the pitch bends a hair to fit an even length.
        double cycles = Math.Round(pitch * (Chorus > 0 ? 1 : 0.2));
        int loop = IsSustained ? Even(cycles * rate / pitch) : 0;
        double step = IsSustained ? cycles / loop : pitch / rate;
        var samples = new float[IsSustained ? Even((Attack * rate) + 2) + loop : Even(Ring * rate)];
        double wavering = IsSustained ? Math.Round(VibratoRate * loop / rate) / loop : 0;
        double depth = Vibrato * SemitoneShare * pitch / (VibratoRate * Math.Tau);
        for (int partial = 0; partial < Levels.Length; partial++)
        {
            double ratio = Ratios?[partial] ?? partial + 1;
            double detune = IsSustained ? (double)(1 + (partial / 2)) / loop : ratio * step * 0.002;
            float dying = IsSustained ? 0 : (float)((2.5 + (Damping * 4 * (ratio - 1))) / samples.Length);
            float fade = Exp(-dying);

            // Partials too near half the rate would come back as false notes.
            float level = ratio * step < 0.36 ? Levels[partial] : 0;
            double scatter = Noise.Hash(partial, 0, 11);
            for (int i = 0; i < samples.Length && level > 0.0005f; i++, level *= fade)
            {
                double phase = (ratio * ((i * step) + (depth * At(i * wavering)))) + scatter;
                float others = At(phase + (i * detune) + (scatter * 3)) + At(phase - (i * detune) + (scatter * 7));
                samples[i] += level * (At(phase) + (Chorus * others));
            }
        }

        for (int i = 0; i < samples.Length; i++)
        {
            float ending = IsSustained ? 1 : Colors.Step(samples.Length, samples.Length * 0.5f, i);
            samples[i] *= Colors.Step(1, (float)(Attack * rate) + 1, i) * ending;
        }

        return new Recording(samples, loop);
    }

    private static int Even(double length) => (int)Math.Round(length / 2) * 2;

    private static float At(double cycles) => Sine[(long)Math.Floor(cycles * SineSteps) & (SineSteps - 1)];
}
