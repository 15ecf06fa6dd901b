namespace Mirrorkeep.Art;

/// <summary>A note, with its times in sixteenths.</summary>
internal readonly record struct Note(int Start, int Length, int Pitch, bool IsSoft);
