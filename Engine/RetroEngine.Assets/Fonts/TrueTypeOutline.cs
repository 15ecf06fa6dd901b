namespace RetroEngine.Assets;

internal readonly record struct OutlinePoint(Vector2 Position, bool OnCurve, bool EndsContour);

/// <summary>Reads one glyph's contours, in font units with y up.</summary>
internal sealed class TrueTypeOutline(TrueTypeFile file)
{
    private const int MostPoints = 20_000;
    private const int MostParts = 64;

    private int _parts;

    public List<OutlinePoint> Points { get; } = [];

    public void Add(int glyph)
    {
        int index = file.Table("loca");
        bool wide = file.UInt16(file.Table("head") + 50) != 0;
        int Start(int number) => wide ? file.Int32(index + (number * 4)) : file.UInt16(index + (number * 2)) * 2;

        if (++_parts > MostParts || glyph >= file.UInt16(file.Table("maxp") + 4))
        {
            throw file.Damaged();
        }

        if (Start(glyph) == Start(glyph + 1))
        {
            return;
        }

        int at = file.Outlines + Start(glyph);
        int contours = file.Int16(at);
        if (contours > 0)
        {
            AddSimple(at + 10, contours);
        }
        else if (contours < 0)
        {
            AddComposite(at + 10);
        }
    }

    private void AddSimple(int ends, int contours)
    {
        int count = file.UInt16(ends + (contours * 2) - 2) + 1;
        if (Points.Count + count > MostPoints)
        {
            throw file.Damaged();
        }

        int at = ends + (contours * 2) + 2 + file.UInt16(ends + (contours * 2));
        int[] flags = new int[count];
        for (int i = 0; i < count;)
        {
            int flag = file.Byte(at++);
            for (int repeats = (flag & 8) == 0 ? 0 : file.Byte(at++); repeats >= 0 && i < count; repeats--)
            {
                flags[i++] = flag;
            }
        }

        int[] xs = Coordinates(flags, ref at, shortBit: 2, sameBit: 16);
        int[] ys = Coordinates(flags, ref at, shortBit: 4, sameBit: 32);
        var lastPoints = Enumerable.Range(0, contours).Select(contour => file.UInt16(ends + (contour * 2))).ToHashSet();
        for (int i = 0; i < count; i++)
        {
            Points.Add(new OutlinePoint(new Vector2(xs[i], ys[i]), (flags[i] & 1) != 0, lastPoints.Contains(i)));
        }
    }

    private int[] Coordinates(int[] flags, ref int at, int shortBit, int sameBit)
    {
        int[] values = new int[flags.Length];
        int value = 0;
        for (int i = 0; i < flags.Length; i++)
        {
            bool same = (flags[i] & sameBit) != 0;
            if ((flags[i] & shortBit) != 0)
            {
                value += file.Byte(at++) * (same ? 1 : -1);
            }
            else if (!same)
            {
                value += file.Int16(at);
                at += 2;
            }

            values[i] = value;
        }

        return values;
    }

    private void AddComposite(int at)
    {
        const int WordArguments = 1, ArgumentsAreOffset = 2, Scale = 8, More = 32, ScaleXY = 64, Matrix = 128;
        int Word() => file.Int16((at += 2) - 2);
        float Fraction() => Word() / 16384f;

        int flags;
        do
        {
            flags = Word();
            int part = (ushort)Word();
            int first = Word();
            var offset = (flags & WordArguments) != 0
                ? new Vector2(first, Word())
                : new Vector2(first >> 8, (sbyte)first);
            offset = (flags & ArgumentsAreOffset) != 0 ? offset : Vector2.Zero;
            var (xAxis, yAxis) = (flags & (Scale | ScaleXY | Matrix)) switch
            {
                Scale when Fraction() is var scale => (new Vector2(scale, 0), new Vector2(0, scale)),
                ScaleXY => (new Vector2(Fraction(), 0), new Vector2(0, Fraction())),
                Matrix => (new Vector2(Fraction(), Fraction()), new Vector2(Fraction(), Fraction())),
                _ => (Vector2.UnitX, Vector2.UnitY),
            };
            int start = Points.Count;
            Add(part);
            for (int i = start; i < Points.Count; i++)
            {
                var position = Points[i].Position;
                Points[i] = Points[i] with { Position = (xAxis * position.X) + (yAxis * position.Y) + offset };
            }
        }
        while ((flags & More) != 0);
    }
}
