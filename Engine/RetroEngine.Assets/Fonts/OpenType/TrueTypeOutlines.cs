namespace RetroEngine.Assets;

/// <summary>The quadratic outlines of a font's 'glyf' table, where a glyph may be put together from others.</summary>
internal sealed class TrueTypeOutlines(OpenTypeFile file) : IGlyphOutlines
{
    private const int MaxParts = 64;
    private const int BoundsSize = 8;

    private readonly int _glyphs = file.Table("glyf");
    private readonly int _starts = file.Table("loca");
    private readonly int _count = file.UInt16(file.Table("maxp") + 4);
    private readonly bool _hasWideStarts = file.UInt16(file.Table("head") + 50) != 0;

    [Flags]
    private enum PointFlags
    {
        OnCurve = 1,
        ShortX = 2,
        ShortY = 4,
        Repeats = 8,
        SameOrPositiveX = 16,
        SameOrPositiveY = 32,
    }

    [Flags]
    private enum PartFlags
    {
        HasWideOffset = 1,
        HasOffset = 2,
        HasScale = 8,
        MoreFollow = 32,
        HasTwoScales = 64,
        HasMatrix = 128,
    }

    public List<OutlinePoint> Read(int glyph)
    {
        var points = new List<OutlinePoint>();
        Add(glyph, points, new Budget("parts in one glyph", MaxParts));
        return points;
    }

    private static PointFlags[] ReadFlags(ref ByteReader data, int count)
    {
        var flags = new PointFlags[count];
        var left = flags.AsSpan();
        while (!left.IsEmpty)
        {
            var flag = (PointFlags)data.Byte();
            int repeats = flag.HasFlag(PointFlags.Repeats) ? data.Byte() : 0;
            int run = Math.Min(repeats + 1, left.Length);
            left[..run].Fill(flag);
            left = left[run..];
        }

        return flags;
    }

    /// <summary>Reads one coordinate of every point, each as a step from the one before.</summary>
    private static int[] ReadAxis(ref ByteReader data, PointFlags[] flags, PointFlags isShort, PointFlags isSame)
    {
        int[] values = new int[flags.Length];
        int value = 0;
        for (int i = 0; i < flags.Length; i++)
        {
            if (flags[i].HasFlag(isShort))
            {
                value += data.Byte() * (flags[i].HasFlag(isSame) ? 1 : -1);
            }
            else if (!flags[i].HasFlag(isSame))
            {
                value += data.BigInt16();
            }

            values[i] = value;
        }

        return values;
    }

    private static Vector2 ReadOffset(ref ByteReader data, PartFlags flags)
    {
        var offset = flags.HasFlag(PartFlags.HasWideOffset)
            ? new Vector2(data.BigInt16(), data.BigInt16())
            : new Vector2((sbyte)data.Byte(), (sbyte)data.Byte());

        // The two numbers may instead name points to lay on each other, which fonts hardly use.
        return flags.HasFlag(PartFlags.HasOffset) ? offset : Vector2.Zero;
    }

    private static (Vector2 X, Vector2 Y) ReadAxes(ref ByteReader data, PartFlags flags)
    {
        static float Fraction(ref ByteReader data) => data.BigInt16() / 16384f;

        switch (flags & (PartFlags.HasScale | PartFlags.HasTwoScales | PartFlags.HasMatrix))
        {
            case PartFlags.HasScale:
                float scale = Fraction(ref data);
                return (new(scale, 0), new(0, scale));
            case PartFlags.HasTwoScales:
                return (new(Fraction(ref data), 0), new(0, Fraction(ref data)));
            case PartFlags.HasMatrix:
                return (new(Fraction(ref data), Fraction(ref data)), new(Fraction(ref data), Fraction(ref data)));
            default:
                return (Vector2.UnitX, Vector2.UnitY);
        }
    }

    private int StartOf(int glyph) =>
        _hasWideStarts ? file.Int32(_starts + (glyph * 4)) : file.UInt16(_starts + (glyph * 2)) * 2;

    private void Add(int glyph, List<OutlinePoint> points, Budget parts)
    {
        parts.Spend(file.Path, 1);
        if (glyph >= _count)
        {
            throw file.Damaged();
        }

        if (StartOf(glyph) == StartOf(glyph + 1))
        {
            return;
        }

        var data = file.ReaderAt(_glyphs + StartOf(glyph));
        int contours = data.BigInt16();
        data.Skip(BoundsSize);
        if (contours > 0)
        {
            AddContours(data, contours, points);
        }
        else if (contours < 0)
        {
            AddParts(data, points, parts);
        }
    }

    private void AddContours(ByteReader data, int contours, List<OutlinePoint> points)
    {
        var ends = new HashSet<int>();
        int last = 0;
        for (int i = 0; i < contours; i++)
        {
            last = data.BigUInt16();
            ends.Add(last);
        }

        if (points.Count + last >= IGlyphOutlines.MaxPoints)
        {
            throw file.Damaged();
        }

        data.Skip(data.BigUInt16()); // The hinting program.
        var flags = ReadFlags(ref data, last + 1);
        int[] xs = ReadAxis(ref data, flags, PointFlags.ShortX, PointFlags.SameOrPositiveX);
        int[] ys = ReadAxis(ref data, flags, PointFlags.ShortY, PointFlags.SameOrPositiveY);
        for (int i = 0; i <= last; i++)
        {
            var kind = flags[i].HasFlag(PointFlags.OnCurve) ? PointKind.OnCurve : PointKind.Quadratic;
            points.Add(new OutlinePoint(new Vector2(xs[i], ys[i]), kind, ends.Contains(i)));
        }
    }

    private void AddParts(ByteReader data, List<OutlinePoint> points, Budget parts)
    {
        PartFlags flags;
        do
        {
            flags = (PartFlags)data.BigUInt16();
            int glyph = data.BigUInt16();
            var offset = ReadOffset(ref data, flags);
            var axes = ReadAxes(ref data, flags);
            int start = points.Count;
            Add(glyph, points, parts);
            for (int i = start; i < points.Count; i++)
            {
                var position = points[i].Position;
                points[i] = points[i] with { Position = (axes.X * position.X) + (axes.Y * position.Y) + offset };
            }
        }
        while (flags.HasFlag(PartFlags.MoreFollow));
    }
}
