using System.Globalization;
using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>Joins a field's type to its place in a struct.</summary>
internal sealed class StructField<TOwner, TValue>(
    FieldType<TValue> type, FieldAccessor<TOwner, TValue> access, Func<TOwner> create)
    : Field<TValue>, IField<TOwner>
    where TOwner : struct
{
    private (long Name, long Default)? _hashes;

    public override FieldType Type => type;

    public override DataValue Default
    {
        get
        {
            var owner = create();
            return Write(ref owner);
        }
    }

    public Field Description => this;

    public override ref TValue Of(Node node) => ref access(ref node.Get<TOwner>());

    public override DataValue GetValue(Node node) => type.Write(Of(node));

    public override void SetValue(Node node, DataValue value) =>
        Of(node) = ReadOver(node.Get<TOwner>(), value, node.App.Assets);

    public override Vector4 Check(DataValue value, AssetStore assets)
    {
        var read = ReadOver(create(), value, assets);
        var numbers = Vector4.Zero;
        for (int lane = 0; lane < type.Lanes; lane++)
        {
            numbers[lane] = (float)type.GetLane(read, lane);
        }

        return numbers;
    }

    public override Action<Node> Prepare(DataValue value, AssetStore assets)
    {
        var read = ReadOver(create(), value, assets);
        return node => Of(node) = type.Copy(read);
    }

    public override double GetLane(Node node, int lane) => type.GetLane(Of(node), lane);

    public override void SetLane(Node node, int lane, double value) =>
        type.SetLane(ref Of(node), lane, Math.Clamp(value, Min, Max));

    public void Read(DataValue value, ref TOwner owner, ReadContext context)
    {
        var read = type.Read(value, access(ref owner), context);
        for (int lane = 0; lane < type.Lanes; lane++)
        {
            // Compared as floats, so that a field may hold a limit such as 0.01.
            float number = (float)type.GetLane(read, lane);
            if (number < (float)Min || number > (float)Max)
            {
                throw value.Fault($"expected {DescribeLimits()}, found {value}");
            }
        }

        access(ref owner) = read;
    }

    public DataValue Write(ref TOwner owner) => type.Write(access(ref owner));

    public void Unshare(ref TOwner owner) => access(ref owner) = type.Copy(access(ref owner));

    public bool AreEqual(ref TOwner a, ref TOwner b) => type.AreEqual(access(ref a), access(ref b));

    public void Copy(ref TOwner from, ref TOwner to) => access(ref to) = type.Copy(access(ref from));

    public void Hash(ref TOwner owner, ref StateHasher hasher)
    {
        _hashes ??= HashNameAndDefault();
        long value = HashOf(ref owner);
        if (value != _hashes.Value.Default)
        {
            hasher.Add(_hashes.Value.Name);
            hasher.Add(value);
        }
    }

    private string DescribeLimits() => double.IsFinite(Max)
        ? string.Create(CultureInfo.InvariantCulture, $"{(float)Min} to {(float)Max}")
        : string.Create(CultureInfo.InvariantCulture, $"at least {(float)Min}");

    private (long Name, long Default) HashNameAndDefault()
    {
        var owner = create();
        var hasher = new StateHasher();
        hasher.Add(Name);
        return ((long)hasher.Value, HashOf(ref owner));
    }

    private long HashOf(ref TOwner owner)
    {
        var hasher = new StateHasher();
        type.Hash(access(ref owner), ref hasher);
        return (long)hasher.Value;
    }

    private TValue ReadOver(TOwner owner, DataValue value, AssetStore assets)
    {
        var context = new ReadContext(assets) { AllowsState = true };
        Read(value, ref owner, context);
        context.Faults.ThrowIfFailed();
        return access(ref owner);
    }
}
