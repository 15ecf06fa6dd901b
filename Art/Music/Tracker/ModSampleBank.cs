namespace Mirrorkeep.Art;

/// <summary>A module's samples: one for each octave in which each part plays, so that none is stretched far.</summary>
internal sealed class ModSampleBank
{
    private const double AmigaClock = 3_546_895;
    private const int StepsBelowC = 3;

    // ProTracker's periods from A-2 to G#3.
    private static readonly int[] Periods = [254, 240, 226, 214, 202, 190, 180, 170, 160, 151, 143, 135];

    private readonly List<(Part Part, int Octave)> _keys = [];

    public List<(Part Part, Recording Recording)> Samples { get; } = [];

    /// <summary>The cell that plays a pitch. Its sample is recorded when it is first needed.</summary>
    public ModCell CellFor(Part part, int pitch)
    {
        var (octave, step) = Math.DivRem(pitch + part.Transpose + StepsBelowC, 12);

        // Low notes need only half the rate.
        int slowing = octave * 12 < Staff.MiddleC ? 2 : 1;
        if (!_keys.Contains((part, octave)))
        {
            double hertz = 440 * Pow(2, ((octave * 12) - 69) / 12f);
            _keys.Add((part, octave));
            Samples.Add((part, part.Instrument.Record(hertz, AmigaClock / (Periods[StepsBelowC] * slowing))));
        }

        return new ModCell(_keys.IndexOf((part, octave)) + 1, Periods[step] * slowing);
    }
}
