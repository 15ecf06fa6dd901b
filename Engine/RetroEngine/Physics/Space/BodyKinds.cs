namespace RetroEngine;

/// <summary>The kind of a body, or the kinds that a query looks for.</summary>
[Flags]
internal enum BodyKinds
{
    Static = 1,
    Character = 2,
    Rigid = 4,
    Area = 8,
    Solid = Static | Character | Rigid,
}
