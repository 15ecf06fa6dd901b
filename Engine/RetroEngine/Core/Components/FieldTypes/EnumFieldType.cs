using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>An enum, written as the snake_case name of a member. Its lane is the member's place in the list.</summary>
internal sealed class EnumFieldType<T>() : FieldType<T>(FieldKind.Enum, 1)
    where T : struct, Enum
{
    public static readonly EnumFieldType<T> Instance = new();

    private readonly T[] _members = Enum.GetValues<T>();
    private readonly string[] _names = [.. Enum.GetNames<T>().Select(Names.SnakeCase)];

    internal override IReadOnlyList<string> Choices => _names;

    public T Parse(DataValue value)
    {
        string name = (value as DataText)?.Value.Trim() ?? "";
        for (int i = 0; i < _names.Length; i++)
        {
            if (Names.Loose.Equals(_names[i], name))
            {
                return _members[i];
            }
        }

        throw value.Mismatch(
            $"one of {string.Join(", ", _names.Select(TomlWriter.Quote))}", NearName.Hint(name, _names));
    }

    internal override T Read(DataValue value, in T current, ReadContext context) => Parse(value);

    internal override DataValue Write(in T value) => _names[IndexOf(value)];

    internal override double GetLane(in T value, int lane) => IndexOf(value);

    internal override void SetLane(ref T value, int lane, double number) =>
        value = _members[Math.Clamp((int)number, 0, _members.Length - 1)];

    private int IndexOf(T value) => Math.Max(Array.IndexOf(_members, value), 0);
}
