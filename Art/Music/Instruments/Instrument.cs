namespace Mirrorkeep.Art;

/// <summary>Something that a part is played on.</summary>
internal abstract record Instrument(string Name)
{
    /// <summary>Whether it sounds for as long as a note is held, rather than dying away by itself.</summary>
    public virtual bool IsSustained => false;

    /// <summary>Makes a recording at a pitch in hertz, with so many samples a second.</summary>
    public abstract Recording Record(double pitch, double rate);
}
