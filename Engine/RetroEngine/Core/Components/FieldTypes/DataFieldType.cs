using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>A plain value of no fixed shape. A table over a table is merged, so overrides work key by key.</summary>
internal sealed class DataFieldType<T>() : FieldType<T?>(FieldKind.Data)
    where T : DataValue
{
    internal override bool NeedsCopy => true;

    internal override T Read(DataValue value, in T? current, ReadContext context)
    {
        if (current is DataTable before && value is DataTable changes)
        {
            var merged = before.Copy();
            merged.Merge(changes);
            return (T)(DataValue)merged;
        }

        return value.Copy() as T ?? throw value.Mismatch("a table such as { name = value }");
    }

    internal override DataValue Write(in T? value) => value?.Copy() ?? new DataTable();

    internal override T? Copy(in T? value) => (T?)value?.Copy();

    internal override bool AreEqual(in T? a, in T? b) => a?.ToString() == b?.ToString();

    internal override void Hash(in T? value, ref StateHasher hasher) => hasher.Add(value);
}
