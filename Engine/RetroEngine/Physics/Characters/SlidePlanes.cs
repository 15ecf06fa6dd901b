namespace RetroEngine;

/// <summary>
/// The surfaces that a sliding shape touches at once: one is slid on, two make a crease, three a corner.
/// </summary>
internal struct SlidePlanes
{
    private const double Tolerance = 1e-9;

    private Double3 _newest;
    private Double3 _older;
    private Double3 _oldest;

    public Double3 Slide(Double3 motion, in SweepHit hit) => Slide(motion, hit.Normal, hit.Travel);

    /// <summary>
    /// Adds a surface met after some travel, and returns the part of a motion that is still possible.
    /// </summary>
    public Double3 Slide(Double3 motion, Double3 normal, double travel)
    {
        bool hasLeftOthers = travel > HullSweep.Skin;
        _oldest = hasLeftOthers ? default : _older;
        _older = hasLeftOthers ? default : _newest;
        _newest = normal;
        return Constrain(motion);
    }

    public readonly Double3 Constrain(Double3 motion)
    {
        var slid = motion.SlideOn(_newest);
        var (crossed, third) = Enters(slid, _older) ? (_older, _oldest) : (_oldest, _older);
        if (!Enters(slid, crossed))
        {
            return slid;
        }

        var crease = _newest.Cross(crossed).Normalized;
        slid = crease * motion.Dot(crease);
        return Enters(slid, third) ? default : slid;
    }

    private static bool Enters(Double3 motion, Double3 normal) => motion.Dot(normal) < -Tolerance;
}
