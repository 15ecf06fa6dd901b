namespace RetroEngine.Raster;

/// <summary>
/// Cuts primitives where they pass the eye. Mesa drops the sign of a vertex's depth before it blends depths for fog, so
/// a floor that reaches behind the camera would be fogged underfoot; one that has been cut there is not.
/// </summary>
internal static class EyePlaneSplitter
{
    /// <summary>
    /// The primitives from one on, with those that pass the eye cut in two; null when there are none.
    /// </summary>
    public static ClusterList? Split(ClusterList geometry, int firstPrimitive, in Matrix4x4 modelView, bool flat)
    {
        var plane = Matrix4x4.Transpose(modelView).Z;
        var pieces = geometry
            .Pieces(firstPrimitive)
            .Select(piece => (piece.Kind, Corners: CornersOf(geometry, piece)))
            .ToList();
        if (!pieces.Exists(piece => Passes(piece.Corners, plane)))
        {
            return null;
        }

        var result = new ClusterList();
        foreach (var (kind, corners) in pieces)
        {
            bool passes = Passes(corners, plane);
            for (int i = 0; passes && flat && i < corners.Length; i++)
            {
                corners[i] = corners[i] with { Color = corners[^1].Color, Normal = corners[^1].Normal };
            }

            var type = kind switch
            {
                PrimitiveKind.Points => PrimitiveType.Points,
                PrimitiveKind.Lines => PrimitiveType.Lines,
                _ => PrimitiveType.TriangleFan,
            };
            Add(result, type, passes ? Keep(corners, plane) : corners);
            Add(result, type, passes ? Keep(corners, -plane) : []);
        }

        return result;
    }

    private static InputVertex[] CornersOf(ClusterList geometry, Piece piece) =>
        [.. new[] { piece.A, piece.B, piece.C }.Take(3 - (int)piece.Kind).Select(index => geometry.Vertices[index])];

    private static bool Passes(InputVertex[] corners, Vector4 plane) =>
        corners.Any(corner => PortableMath.Dot(corner.Position, plane) > 0)
        && corners.Any(corner => PortableMath.Dot(corner.Position, plane) < 0);

    private static IEnumerable<InputVertex> Keep(InputVertex[] corners, Vector4 plane)
    {
        for (int i = 0; i < corners.Length; i++)
        {
            var (from, to) = (corners[i], corners[(i + 1) % corners.Length]);
            float start = PortableMath.Dot(from.Position, plane), end = PortableMath.Dot(to.Position, plane);
            if (start >= 0)
            {
                yield return from;
            }

            if (start * end < 0 && (corners.Length == 3 || i == 0))
            {
                yield return start > 0 ? Blend(from, to, start / (start - end)) : Blend(to, from, end / (end - start));
            }
        }
    }

    private static InputVertex Blend(in InputVertex kept, in InputVertex to, float amount) => kept with
    {
        Position = kept.Position + (to.Position - kept.Position) * amount,
        Normal = PortableMath.Lerp(kept.Normal, to.Normal, amount),
        Color = PortableMath.Lerp(kept.Color, to.Color, amount),
        TexCoord = kept.TexCoord + (to.TexCoord - kept.TexCoord) * amount,
    };

    private static void Add(ClusterList geometry, PrimitiveType type, IEnumerable<InputVertex> corners)
    {
        int first = geometry.VertexCount;
        foreach (var corner in corners)
        {
            geometry.AddVertex() = corner;
        }

        geometry.Join(type, first);
    }
}
