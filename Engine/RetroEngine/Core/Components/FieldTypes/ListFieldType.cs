using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>An array, which an override replaces whole.</summary>
internal sealed class ListFieldType<T>(FieldType<T> item) : FieldType<T[]?>(FieldKind.List)
{
    internal override FieldType Item => item;

    internal override bool NeedsCopy => true;

    internal override T[] Read(DataValue value, in T[]? current, ReadContext context)
    {
        var blank = item is IStructFieldType<T> shape ? shape.Create() : default!;
        return [.. value.AsList().Select(element => item.Read(element, blank, context))];
    }

    internal override DataValue Write(in T[]? value)
    {
        var list = new DataList();
        foreach (var element in value ?? [])
        {
            list.Add(item.Write(element));
        }

        return list;
    }

    internal override T[]? Copy(in T[]? value) => value switch
    {
        null or [] => value,
        _ when item.NeedsCopy => [.. value.Select(element => item.Copy(element))],
        _ => [.. value],
    };

    internal override bool AreEqual(in T[]? a, in T[]? b)
    {
        var first = a ?? [];
        var second = b ?? [];
        return first.Length == second.Length && first.Zip(second).All(pair => item.AreEqual(pair.First, pair.Second));
    }

    internal override void Hash(in T[]? value, ref StateHasher hasher)
    {
        hasher.Add(value?.Length ?? 0);
        foreach (var element in value ?? [])
        {
            item.Hash(element, ref hasher);
        }
    }
}
