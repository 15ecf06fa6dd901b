namespace Mirrorkeep;

/// <summary>Flies straight until it meets a wall or runs out.</summary>
[Component, Requires<Transform3D>]
public struct Bolt()
{
    /// <summary>Metres a second.</summary>
    public Vector3 Velocity;

    /// <summary>The seconds that it has left.</summary>
    public float Seconds = 4;

    internal static void Update(Node node, ref Bolt bolt)
    {
        var app = node.App;
        var from = node.GlobalPosition3D;
        var to = from + (bolt.Velocity * app.EnemyDelta);
        node.GlobalPosition3D = to;
        bolt.Seconds -= app.EnemyDelta;
        if (bolt.Seconds < 0 || app.Physics3D.CastRay(from, to, out _, Layers.Solid))
        {
            node.QueueFree();
        }
    }
}
