namespace RetroEngine;

/// <summary>Where nodes are while a frame is drawn.</summary>
internal static class Placing2D
{
    /// <summary>
    /// A node's matrix part of the way through the last tick; without a transform, its nearest ancestor's.
    /// </summary>
    public static Matrix3x2 GlobalMatrixAt(this Node node, float alpha) =>
        node.TryGet(out GlobalTransform2D global)
            ? global.At(alpha)
            : node.Parent?.GlobalMatrixAt(alpha) ?? Matrix3x2.Identity;
}
