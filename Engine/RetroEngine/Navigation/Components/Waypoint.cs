namespace RetroEngine;

/// <summary>
/// A point of the graph on which agents find paths: in 2D if its node has a Transform2D, and otherwise in 3D.
/// </summary>
[Component]
public struct Waypoint()
{
    /// <summary>The waypoints that can be walked to from here. To change them, assign a new list.</summary>
    public NodePath[] Links = [];

    /// <summary>Whether those links only lead away from here.</summary>
    public bool OneWay;

    /// <summary>Whether paths may pass through it; turn it off for a locked door.</summary>
    public bool Enabled = true;
}
