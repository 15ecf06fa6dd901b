using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>A number.</summary>
internal sealed class FloatFieldType() : FieldType<float>(FieldKind.Float, 1)
{
    internal override float Read(DataValue value, in float current, ReadContext context) => value.AsFloat();

    internal override DataValue Write(in float value) => DataNumber.Of(value);

    internal override double GetLane(in float value, int lane) => value;

    internal override void SetLane(ref float value, int lane, double number) => value = (float)number;
}
