using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>A whole number.</summary>
internal sealed class IntFieldType() : FieldType<int>(FieldKind.Int, 1)
{
    internal override int Read(DataValue value, in int current, ReadContext context) => value.AsInt();

    internal override DataValue Write(in int value) => new DataNumber(value);

    internal override double GetLane(in int value, int lane) => value;

    internal override void SetLane(ref int value, int lane, double number) => value = (int)Math.Floor(number);
}
