using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>A path to a node, written as text.</summary>
internal sealed class NodePathFieldType() : FieldType<NodePath>(FieldKind.NodePath)
{
    internal override NodePath Read(DataValue value, in NodePath current, ReadContext context) => value.AsText();

    internal override DataValue Write(in NodePath value) => value.Text;

    internal override void Hash(in NodePath value, ref StateHasher hasher) => hasher.Add(value.Text);
}
