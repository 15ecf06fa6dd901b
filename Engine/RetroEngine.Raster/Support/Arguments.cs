namespace RetroEngine.Raster;

/// <summary>The checks that stand between callers and the renderer's unchecked memory access.</summary>
internal static class Arguments
{
    public static void RequireKnown(PrimitiveType type) =>
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)type, (uint)PrimitiveType.Polygon, nameof(type));

    public static void RequireSize(int width, int height, int limit, string what)
    {
        if (width < 1 || height < 1 || width > limit || height > limit)
        {
            throw new ArgumentException($"{what} cannot be {width}x{height}; each side must be from 1 to {limit}");
        }
    }

    public static void RequireBytes(ReadOnlySpan<byte> bytes, long needed, string what)
    {
        if (bytes.Length < needed)
        {
            throw new ArgumentException($"{what} needs {needed} bytes but has {bytes.Length}");
        }
    }

    public static void RequireRange(int first, int count, int vertices)
    {
        if (first < 0 || count < 0 || count > vertices - first)
        {
            throw new ArgumentException($"{count} vertices from {first} on are outside the {vertices} in the arrays");
        }
    }

    public static void RequireIndices(ReadOnlySpan<int> indices, int vertices)
    {
        int bad = vertices == 0 ? Math.Min(0, indices.Length - 1) : indices.IndexOfAnyExceptInRange(0, vertices - 1);
        if (bad >= 0)
        {
            throw new ArgumentException($"index {indices[bad]} is outside the {vertices} vertices of the arrays");
        }
    }

    public static void RequireInside(PixelRect area, int width, int height, string what)
    {
        if (area.X < 0 || area.Y < 0 || area.Width < 0 || area.Height < 0
            || area.Width > width - area.X || area.Height > height - area.Y)
        {
            throw new ArgumentException(
                $"{area.Width}x{area.Height} pixels at {area.X},{area.Y} do not fit in the {width}x{height} {what}");
        }
    }
}
