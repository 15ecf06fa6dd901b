namespace RetroEngine;

/// <summary>What every instance of one skinned or morphed mesh shares. Paths start at the mesh's node.</summary>
internal sealed record SkinBinding(
    ModelPrimitive Rest, NodePath[] Joints, Matrix4x4[] InverseBinds, NodePath MorphNode);
