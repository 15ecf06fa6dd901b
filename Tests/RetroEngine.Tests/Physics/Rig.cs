namespace RetroEngine.Tests;

/// <summary>The dimension of a <see cref="Playground"/>, and the shape of its hero.</summary>
public enum Rig
{
    Box2D,
    Capsule2D,
    Box3D,
    Capsule3D,
}
