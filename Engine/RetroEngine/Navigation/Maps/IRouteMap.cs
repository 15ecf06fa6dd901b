namespace RetroEngine;

/// <summary>A grid or a graph laid out in the world, in the game's units, with 2D in the plane z = 0.</summary>
internal interface IRouteMap
{
    /// <summary>Rises when a path may have opened or closed.</summary>
    int Version { get; }

    /// <summary>What finding places and routes has cost so far, in places looked at.</summary>
    long Steps { get; }

    /// <summary>Catches up with the scene, within a budget if one is given; returns whether it has.</summary>
    bool TryRefresh(WorkBudget? budget);

    /// <summary>The number of the open place that stands for a position, or -1.</summary>
    int PlaceAt(Vector3 position);

    /// <summary>Adds the points on the way from one position to the place of another.</summary>
    bool FindRoute(Vector3 from, Vector3 to, List<Vector3> route);
}
