namespace RetroEngine;

/// <summary>A grid or a graph laid out in the world, in the game's units, with 2D in the plane z = 0.</summary>
internal interface IRouteMap
{
    /// <summary>Rises when a path may have opened or closed.</summary>
    int Version { get; }

    /// <summary>The number of the open place that stands for a position, or -1.</summary>
    int PlaceAt(Vector3 position);

    /// <summary>Adds the points on the way from one position to the place of another.</summary>
    bool FindRoute(Vector3 from, Vector3 to, List<Vector3> route);
}
