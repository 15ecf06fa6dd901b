using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Turns a node by quaternions, as models do; angles would not take the short way between two poses.</summary>
internal sealed class OrientationTrack(NodePath node, Keyframes frames) : Track(node, frames)
{
    public override bool AppliesTo(Node target) => target.Has<Transform3D>();

    public override Vector4 Get(Node target) => target.Get<Transform3D>().Orientation.AsVector4();

    public override void Set(Node target, Vector4 value) =>
        target.Get<Transform3D>().Orientation = PortableMath.Normalize(value.AsQuaternion());

    public override Vector4 Blend(Vector4 from, Vector4 to, float amount) =>
        PortableMath.Slerp(from.AsQuaternion(), to.AsQuaternion(), amount).AsVector4();
}
