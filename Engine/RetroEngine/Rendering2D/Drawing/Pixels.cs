using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RetroEngine;

/// <summary>
/// The one rounding rule of 2D. A node's place, the camera's place and an edge's distance from its node are each
/// rounded alone, so nothing changes size or spacing as the camera moves.
/// </summary>
internal static class Pixels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Floor(Vector2 value) => Vector128.Floor(value.AsVector128()).AsVector2();

    /// <summary>Rounds a node's or a camera's place; halves go down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Place(Vector2 value) =>
        Vector128.Ceiling((value - new Vector2(0.5f)).AsVector128()).AsVector2();

    /// <summary>
    /// Rounds an edge's distance from its node; halves go up, so 31 pixels centred on 15.5 start at 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Edge(Vector2 value) => Floor(value + new Vector2(0.5f));
}
