using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>Text; null is written as empty.</summary>
internal sealed class TextFieldType() : FieldType<string?>(FieldKind.Text)
{
    internal override string Read(DataValue value, in string? current, ReadContext context) => value.AsText();

    internal override DataValue Write(in string? value) => value ?? "";

    internal override void Hash(in string? value, ref StateHasher hasher) => hasher.Add(value);
}
