using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Cuts the ten primitive types into triangles, lines and points.</summary>
internal static class Topology
{
    [MethodImpl(Compile.Inline)]
    public static PrimitiveKind KindOf(PrimitiveType type) => type switch
    {
        >= PrimitiveType.Triangles => PrimitiveKind.Triangles,
        PrimitiveType.Points => PrimitiveKind.Points,
        _ => PrimitiveKind.Lines,
    };

    /// <summary>Whether a late piece refers back to the first vertex.</summary>
    public static bool ReturnsToStart(PrimitiveType type) =>
        type is PrimitiveType.LineLoop or PrimitiveType.TriangleFan or PrimitiveType.Polygon;

    /// <summary>The number of pieces; vertices left over are ignored.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Count(PrimitiveType type, int vertices) => Math.Max(0, type switch
    {
        PrimitiveType.Points => vertices,
        PrimitiveType.Lines => vertices / 2,
        PrimitiveType.LineLoop => vertices < 2 ? 0 : vertices,
        PrimitiveType.LineStrip => vertices - 1,
        PrimitiveType.Triangles => vertices / 3,
        PrimitiveType.Quads => vertices / 4 * 2,
        PrimitiveType.QuadStrip => (vertices & ~1) - 2,
        _ => vertices - 2,
    });

    /// <summary>The corners of one piece. The corner that colours a flat piece is always C.</summary>
    [MethodImpl(Compile.Inline)]
    public static (int A, int B, int C, PrimitiveFlags Flags) Piece(PrimitiveType type, int i, int count)
    {
        int odd = i & 1;
        switch (type)
        {
            case PrimitiveType.Triangles:
                return (3 * i, 3 * i + 1, 3 * i + 2, 0);
            case PrimitiveType.TriangleStrip:
                return (i + odd, i + 1 - odd, i + 2, 0);
            case PrimitiveType.TriangleFan:
                return (0, i + 1, i + 2, 0);
            case PrimitiveType.Quads:
                int quad = 2 * (i - odd);
                return (quad + odd, quad + odd + 1, quad + 3, (PrimitiveFlags)((int)PrimitiveFlags.InnerBC << odd));
            case PrimitiveType.QuadStrip:
                return odd == 0 ? (i + 2, i, i + 3, PrimitiveFlags.InnerBC) : (i - 1, i, i + 2, PrimitiveFlags.InnerCA);
            case PrimitiveType.Polygon:
                var inner = (i > 0 ? PrimitiveFlags.InnerCA : 0) | (i < count - 1 ? PrimitiveFlags.InnerBC : 0);
                return (i + 1, i + 2, 0, inner);
            case PrimitiveType.Lines:
                return (2 * i, 2 * i + 1, 2 * i + 1, 0);
            case PrimitiveType.LineStrip or PrimitiveType.LineLoop:
                int end = type == PrimitiveType.LineLoop && i == count - 1 ? 0 : i + 1;
                return (i, end, end, i > 0 ? PrimitiveFlags.ContinuesLine : 0);
            default:
                return (i, i, i, 0);
        }
    }
}
