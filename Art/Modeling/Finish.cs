namespace Mirrorkeep.Art;

/// <summary>How light runs over a shape.</summary>
internal enum Finish
{
    Faceted,

    /// <summary>Round about its axis, with a crease at each ring.</summary>
    Turned,
    Smooth,
}
