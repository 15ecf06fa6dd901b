using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>A struct made only of numbers of one type, written as a list.</summary>
internal class VectorFieldType<T, TPart>(FieldKind kind, string form)
    : FieldType<T>(kind, Unsafe.SizeOf<T>() / Unsafe.SizeOf<TPart>())
    where T : unmanaged
    where TPart : unmanaged, INumber<TPart>
{
    internal override T Read(DataValue value, in T current, ReadContext context)
    {
        if (value is not DataList list || list.Count != Lanes)
        {
            bool mayHoldCommas = value is DataList longer && longer.Count > Lanes;
            throw value.Mismatch(
                form, mayHoldCommas ? "; if a comma stands for a decimal point, write 1.5 and not 1,5" : "");
        }

        return ReadParts(list, default);
    }

    internal override DataValue Write(in T value)
    {
        var list = new DataList();
        for (int lane = 0; lane < Lanes; lane++)
        {
            double part = GetLane(value, lane);
            list.Add(typeof(TPart) == typeof(int) ? new DataNumber((long)part) : DataNumber.Of((float)part));
        }

        return list;
    }

    internal sealed override double GetLane(in T value, int lane) =>
        double.CreateTruncating(MemoryMarshal.Cast<T, TPart>(new ReadOnlySpan<T>(in value))[lane]);

    internal sealed override void SetLane(ref T value, int lane, double number) =>
        MemoryMarshal.Cast<T, TPart>(new Span<T>(ref value))[lane] = TPart.CreateSaturating(number);

    private protected T ReadParts(DataList list, T result)
    {
        for (int lane = 0; lane < list.Count; lane++)
        {
            SetLane(ref result, lane, typeof(TPart) == typeof(int) ? list[lane].AsInt() : (double)list[lane].AsFloat());
        }

        return result;
    }
}
