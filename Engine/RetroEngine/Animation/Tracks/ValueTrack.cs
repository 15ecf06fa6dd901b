namespace RetroEngine;

/// <summary>
/// Steps a field that is not made of numbers, such as text or a file. Its one number is the key's index.
/// </summary>
internal sealed class ValueTrack(NodePath node, FieldPath path, float[] times, Action<Node>[] setters)
    : Track(node, new Keyframes(times, [.. times.Select((_, key) => new Vector4(key))]))
{
    public override bool AppliesTo(Node target) => path.Component.IsOn(target);

    /// <summary>What the field holds is no key, so a fade leaves it alone until it ends.</summary>
    public override Vector4 Get(Node target) => new(-1);

    public override void Set(Node target, Vector4 value)
    {
        if (value.X >= 0)
        {
            setters[(int)value.X](target);
        }
    }

    public override Vector4 Blend(Vector4 from, Vector4 to, float amount) => Step(from, to, amount);
}
