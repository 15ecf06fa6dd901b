using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>A struct, written as a table. Reading sets the fields that the table names and leaves the others.</summary>
internal sealed class StructFieldType<T>(StructDescription<T> description)
    : FieldType<T>(FieldKind.Struct), IStructFieldType<T>
    where T : struct
{
    private readonly IField<T>[] _shared = [.. description.Fields.Where(field => field.Description.Type.NeedsCopy)];
    private readonly Dictionary<string, IField<T>> _byName =
        description.Fields.ToDictionary(field => field.Description.Name, Names.Loose);

    public StructDescription<T> Description => description;

    internal override IReadOnlyList<Field> Fields { get; } =
        [.. description.Fields.Select(member => member.Description)];

    internal override bool NeedsCopy => _shared.Length > 0;

    public T Create() => description.Create();

    internal override Field? FindField(string name) => _byName.GetValueOrDefault(name)?.Description;

    internal override T Read(DataValue value, in T current, ReadContext context)
    {
        var result = current;
        foreach (var entry in value.AsTable())
        {
            if (!_byName.TryGetValue(entry.Key, out var field))
            {
                string hint = NearName.FieldHint(entry.Key, Fields.Select(known => known.Name));
                context.Faults.Error(entry.Location, $"unknown field '{entry.Key}' in {description.Name}{hint}");
            }
            else if (field.Description.IsState && !context.AllowsState)
            {
                context.Faults.Error(
                    entry.Location,
                    $"{description.Name}.{field.Description.Name} is set as the game runs, not by a file");
            }
            else
            {
                ReadField(field, entry.Value, ref result, context);
            }
        }

        return result;
    }

    internal override DataTable Write(in T value)
    {
        var owner = value;
        var table = new DataTable();
        foreach (var field in description.Fields)
        {
            table[field.Description.Name] = field.Write(ref owner);
        }

        return table;
    }

    internal override T Copy(in T value)
    {
        var copy = value;
        foreach (var field in _shared)
        {
            field.Unshare(ref copy);
        }

        return copy;
    }

    internal override bool AreEqual(in T a, in T b)
    {
        var first = a;
        var second = b;
        return description.Fields.TrueForAll(field => field.AreEqual(ref first, ref second));
    }

    internal override void Hash(in T value, ref StateHasher hasher)
    {
        var owner = value;
        foreach (var field in description.Fields)
        {
            field.Hash(ref owner, ref hasher);
        }
    }

    private void ReadField(IField<T> field, DataValue value, ref T owner, ReadContext context)
    {
        try
        {
            field.Read(value, ref owner, context);
        }
        catch (ContentException refusal)
        {
            foreach (var fault in refusal.Faults)
            {
                // A fault inside a file that the field names already stands at its own place.
                bool isHere = fault.Location.File == value.Location.File;
                context.Faults.Add(isHere
                    ? fault with { Message = $"{description.Name}.{field.Description.Name}: {fault.Message}" }
                    : fault);
            }
        }
    }
}
