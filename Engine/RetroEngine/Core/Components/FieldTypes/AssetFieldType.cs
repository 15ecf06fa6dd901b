using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>A file, written as its path from the project's root; "" is none.</summary>
internal sealed class AssetFieldType<T>() : FieldType<Asset<T>?>(FieldKind.Asset)
    where T : class
{
    internal override Type AssetType => typeof(T);

    internal override Asset<T>? Read(DataValue value, in Asset<T>? current, ReadContext context) =>
        value.AsText() is { Length: > 0 } path ? context.Assets.Refer<T>(path, value.Location) : null;

    internal override DataValue Write(in Asset<T>? value) => value?.Path ?? "";

    internal override void Hash(in Asset<T>? value, ref StateHasher hasher) => hasher.Add(value?.Path);
}
