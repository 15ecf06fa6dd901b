using RetroEngine.Generated;

namespace RetroEngine;

internal sealed class BoolFieldType() : FieldType<bool>(FieldKind.Bool, 1)
{
    internal override bool Read(DataValue value, in bool current, ReadContext context) => value.AsBool();

    internal override DataValue Write(in bool value) => value;

    internal override double GetLane(in bool value, int lane) => value ? 1 : 0;

    internal override void SetLane(ref bool value, int lane, double number) => value = number != 0;
}

internal sealed class IntFieldType() : FieldType<int>(FieldKind.Int, 1)
{
    internal override int Read(DataValue value, in int current, ReadContext context) => value.AsInt();

    internal override DataValue Write(in int value) => new DataNumber(value);

    internal override double GetLane(in int value, int lane) => value;

    internal override void SetLane(ref int value, int lane, double number) => value = (int)Math.Floor(number);
}

internal sealed class FloatFieldType() : FieldType<float>(FieldKind.Float, 1)
{
    internal override float Read(DataValue value, in float current, ReadContext context) => value.AsFloat();

    internal override DataValue Write(in float value) => DataNumber.Of(value);

    internal override double GetLane(in float value, int lane) => value;

    internal override void SetLane(ref float value, int lane, double number) => value = (float)number;
}

internal sealed class TextFieldType() : FieldType<string?>(FieldKind.Text)
{
    internal override string Read(DataValue value, in string? current, ReadContext context) => value.AsText();

    internal override DataValue Write(in string? value) => value ?? "";

    internal override void Hash(in string? value, ref StateHasher hasher) => hasher.Add(value);
}

internal sealed class NodePathFieldType() : FieldType<NodePath>(FieldKind.NodePath)
{
    internal override NodePath Read(DataValue value, in NodePath current, ReadContext context) => value.AsText();

    internal override DataValue Write(in NodePath value) => value.Text;

    internal override void Hash(in NodePath value, ref StateHasher hasher) => hasher.Add(value.Text);
}
