namespace RetroEngine;

/// <summary>A colour in hexadecimal, or as a list where 8 bits a channel would not hold it.</summary>
internal sealed class ColorFieldType() : VectorFieldType<Color, float>(FieldKind.Color, Form)
{
    private const string Form = "a colour such as \"#ff8000\" or [1, 0.5, 0]";

    // Lights may be brighter than white, but [255, 128, 0] is surely meant as bytes.
    private const float MaxChannel = 16;

    internal override Color Read(DataValue value, in Color current, ReadContext context) => value switch
    {
        DataText text when Color.TryParse(text.Value, out var color) => color,
        DataText text when Color.TryParse("#" + text.Value, out _) =>
            throw value.Mismatch(Form, "; it needs a # in front"),
        DataList list when list.Any(part => part.AsFloat() > MaxChannel) =>
            throw value.Fault("a colour's channels run from 0 to 1, not to 255"),
        DataList { Count: 3 or 4 } list => ReadParts(list, Color.Black),
        _ => throw value.Mismatch(Form),
    };

    internal override DataValue Write(in Color value)
    {
        string hexadecimal = value.ToString();
        return Color.Parse(hexadecimal) == value ? hexadecimal : base.Write(value);
    }
}
