namespace RetroEngine;

/// <summary>Sets the gravity of rigid bodies and shows collision shapes, while any node has it.</summary>
[Component]
public struct PhysicsSettings()
{
    /// <summary>The pull on 3D rigid bodies, in metres a second squared.</summary>
    public Vector3 Gravity3D = new(0, -9.8f, 0);

    /// <summary>The pull on 2D rigid bodies, in pixels a second squared.</summary>
    public Vector2 Gravity2D = new(0, 980);

    /// <summary>Whether shapes, contacts and rays are drawn over the picture.</summary>
    public bool Debug;
}
