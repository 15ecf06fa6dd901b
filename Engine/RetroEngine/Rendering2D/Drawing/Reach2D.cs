namespace RetroEngine;

/// <summary>The farthest that a component paints from its node along either axis, in the node's own pixels.</summary>
internal delegate float Reach2D<T>(in T component)
    where T : struct;
