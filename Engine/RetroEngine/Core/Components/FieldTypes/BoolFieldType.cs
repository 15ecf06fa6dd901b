using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>True or false.</summary>
internal sealed class BoolFieldType() : FieldType<bool>(FieldKind.Bool, 1)
{
    internal override bool Read(DataValue value, in bool current, ReadContext context) => value.AsBool();

    internal override DataValue Write(in bool value) => value;

    internal override double GetLane(in bool value, int lane) => value ? 1 : 0;

    internal override void SetLane(ref bool value, int lane, double number) => value = number != 0;
}
