namespace RetroEngine.Assets;

/// <summary>The nodes that joint numbers stand for, with matrices in System.Numerics' convention.</summary>
internal sealed record ModelSkin(int[] Joints, Matrix4x4[] InverseBindMatrices);
