using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RetroEngine.Raster;

/// <summary>A clear, or an operation on the accumulation buffer, over a rectangle.</summary>
internal unsafe struct BufferOperation
{
    private const float AccumulatedOne = short.MaxValue;

    public PixelRect Area;
    public uint Color;
    public uint ColorMask;
    public uint DepthStencil;
    public uint DepthStencilMask;

    /// <summary>The accumulation buffer, or null for a clear.</summary>
    public short* Accumulation;

    /// <summary>The buffer becomes itself times Keep, plus the picture times Take, plus Add.</summary>
    public float Keep;
    public float Take;
    public Vector4 Add;

    /// <summary>When set, the picture becomes the buffer times Keep instead.</summary>
    public bool Returns;

    [MethodImpl(Compile.Stage)]
    public readonly void Run(PaintWork* work)
    {
        int top = Math.Min(Area.Y + Area.Height, work->BandTop);
        for (int y = Math.Max(Area.Y, work->BandBottom); y < top; y++)
        {
            int start = y * work->Stride + Area.X;
            if (Accumulation is null)
            {
                Fill(work->Color + start, Area.Width, Color, ColorMask);
                Fill(work->DepthStencil + start, Area.Width, DepthStencil, DepthStencilMask);
            }
            else if (Returns)
            {
                Return(Accumulation + start * 4L, work->Color + start);
            }
            else
            {
                Accumulate(Accumulation + start * 4L, work->Color + start);
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void Fill(uint* row, int width, uint value, uint mask)
    {
        if (mask == 0)
        {
            return;
        }

        int x = 0;
        var values = new Vector<uint>(value & mask);
        var kept = new Vector<uint>(~mask);
        for (; x <= width - Vector<uint>.Count; x += Vector<uint>.Count)
        {
            var filled = mask == uint.MaxValue ? values : (Vector.Load(row + x) & kept) | values;
            filled.Store(row + x);
        }

        for (; x < width; x++)
        {
            row[x] = (row[x] & ~mask) | (value & mask);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static Vector128<float> Load(short* pixel) =>
        Vector128.ConvertToSingle(Vector128.WidenLower(Vector128.CreateScalarUnsafe(*(long*)pixel).AsInt16()));

    [MethodImpl(Compile.Stage)]
    private readonly void Accumulate(short* buffer, uint* picture)
    {
        var add = Add.AsVector128() * AccumulatedOne;
        var limit = Vector128.Create(AccumulatedOne);
        float take = Take * (AccumulatedOne / 255);
        for (int x = 0; x < Area.Width; x++, buffer += 4)
        {
            var bytes = Vector128.WidenLower(Vector128.WidenLower(Vector128.CreateScalarUnsafe(picture[x]).AsByte()));
            var sum = Load(buffer) * Keep + Vector128.ConvertToSingle(bytes.AsInt32()) * take + add;
            sum = Vector128.MinNative(Vector128.MaxNative(sum & Vector128.Equals(sum, sum), -limit), limit);
            var whole = Vector128.ConvertToInt32Native(Vector128.Round(sum));
            *(long*)buffer = Vector128.Narrow(whole, whole).AsInt64().ToScalar();
        }
    }

    [MethodImpl(Compile.Stage)]
    private readonly void Return(short* buffer, uint* picture)
    {
        float scale = Keep / AccumulatedOne;
        for (int x = 0; x < Area.Width; x++, buffer += 4)
        {
            uint color = Rgba.Pack((Load(buffer) * scale).AsVector4());
            picture[x] = (picture[x] & ~ColorMask) | (color & ColorMask);
        }
    }
}
