namespace Mirrorkeep.Art;

/// <summary>Seeded noise from 0 to 1 that repeats across the unit square.</summary>
internal static class Noise
{
    public static float Hash(int x, int y = 0, int seed = 0)
    {
        uint bits = unchecked((uint)((x * 374761393) + (y * 668265263) + (seed * 1442695041) + 1274126177));
        bits = unchecked((bits ^ (bits >> 13)) * 1274126177);
        bits = unchecked((bits ^ (bits >> 16)) * 2246822519);
        return ((bits ^ (bits >> 15)) & 0xffffff) / (float)0x1000000;
    }

    /// <summary>A number between two others, chosen by an index.</summary>
    public static float Between(float low, float high, int index, int seed) => Lerp(low, high, Hash(index, 0, seed));

    /// <summary>Soft blobs, with so many across and down.</summary>
    public static float Smooth(float u, float v, int across, int down, int seed)
    {
        var (left, right, alongX) = Neighbors(u, across);
        var (top, bottom, alongY) = Neighbors(v, down);
        return Lerp(
            Lerp(Hash(left, top, seed), Hash(right, top, seed), alongX),
            Lerp(Hash(left, bottom, seed), Hash(right, bottom, seed), alongX),
            alongY);
    }

    /// <summary>Blobs with ever finer blobs on them.</summary>
    public static float Cloudy(float u, float v, int cells, int seed, int octaves = 4)
    {
        float sum = 0;
        float totalWeight = 0;
        float weight = 1;
        for (int i = 0; i < octaves; i++)
        {
            sum += Smooth(u, v, cells << i, cells << i, seed + i) * weight;
            totalWeight += weight;
            weight *= 0.5f;
        }

        return sum / totalWeight;
    }

    /// <summary>Crazy paving: a cell's own number, and the distances to its edge and its middle, in cells.</summary>
    public static (float Id, float Edge, float Middle) Cells(float u, float v, int across, int down, int seed)
    {
        var point = new Vector2(u * across, v * down);
        float id = 0;
        float nearest = float.MaxValue;
        float secondNearest = float.MaxValue;
        for (int i = 0; i < 9; i++)
        {
            int column = (int)MathF.Floor(point.X) + (i % 3) - 1;
            int row = (int)MathF.Floor(point.Y) + (i / 3) - 1;
            var (x, y) = (Wrap(column, across), Wrap(row, down));
            var scatter = new Vector2(Hash(x, y, seed), Hash(x, y, seed + 1)) * 0.7f;
            float distance = Distance(new Vector2(column, row) + new Vector2(0.15f) + scatter, point);
            secondNearest = Math.Min(secondNearest, Math.Max(distance, nearest));
            if (distance < nearest)
            {
                id = Hash(x, y, seed + 2);
                nearest = distance;
            }
        }

        return (id, secondNearest - nearest, nearest);
    }

    /// <summary>The remainder, which is never negative.</summary>
    public static int Wrap(int value, int period)
    {
        int remainder = value % period;
        return remainder < 0 ? remainder + period : remainder;
    }

    // The grid lines on each side of a place, and how far it is from the first to the second, eased.
    private static (int First, int Second, float Along) Neighbors(float place, int cells)
    {
        float scaled = place * cells;
        float floor = MathF.Floor(scaled);
        int first = Wrap((int)floor, cells);
        return (first, first + 1 == cells ? 0 : first + 1, Colors.Step(0, 1, scaled - floor));
    }
}
