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
        var (x, y) = (u * across, v * down);
        var (left, top) = ((int)MathF.Floor(x), (int)MathF.Floor(y));
        var (alongX, alongY) = (Colors.Step(0, 1, x - left), Colors.Step(0, 1, y - top));
        return Lerp(
            Lerp(At(left, top), At(left + 1, top), alongX),
            Lerp(At(left, top + 1), At(left + 1, top + 1), alongX),
            alongY);

        float At(int column, int row) => Hash(Wrap(column, across), Wrap(row, down), seed);
    }

    /// <summary>Blobs with ever finer blobs on them.</summary>
    public static float Cloudy(float u, float v, int cells, int seed, int octaves = 4)
    {
        var (sum, total, weight) = (0f, 0f, 1f);
        for (int i = 0; i < octaves; i++)
        {
            sum += Smooth(u, v, cells << i, cells << i, seed + i) * weight;
            total += weight;
            weight *= 0.5f;
        }

        return sum / total;
    }

    /// <summary>Crazy paving: a cell's own number, and the distances to its edge and its middle, in cells.</summary>
    public static (float Id, float Edge, float Middle) Cells(float u, float v, int across, int down, int seed)
    {
        var point = new Vector2(u * across, v * down);
        var (id, nearest, second) = (0f, 9f, 9f);
        for (int i = 0; i < 9; i++)
        {
            var (column, row) = ((int)MathF.Floor(point.X) + (i % 3) - 1, (int)MathF.Floor(point.Y) + (i / 3) - 1);
            var (x, y) = (Wrap(column, across), Wrap(row, down));
            var site = new Vector2(column, row) + new Vector2(0.15f)
                + (new Vector2(Hash(x, y, seed), Hash(x, y, seed + 1)) * 0.7f);
            float distance = Length(site - point);
            second = Math.Min(second, Math.Max(distance, nearest));
            if (distance < nearest)
            {
                (id, nearest) = (Hash(x, y, seed + 2), distance);
            }
        }

        return (id, second - nearest, nearest);
    }

    public static int Wrap(int value, int period) => ((value % period) + period) % period;
}
