namespace RetroEngine;

/// <summary>Animates one weight of a <see cref="Morph"/>.</summary>
internal sealed class MorphTrack(NodePath node, int index, Keyframes keys) : Track(node, keys)
{
    public override bool AppliesTo(Node target) => target.TryGet(out Morph morph) && index < morph.Weights?.Length;

    public override Vector4 Get(Node target) => new(target.Get<Morph>().Weights[index]);

    public override void Set(Node target, Vector4 value) => target.Get<Morph>().Weights[index] = value.X;
}
