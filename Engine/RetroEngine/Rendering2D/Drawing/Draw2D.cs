namespace RetroEngine;

/// <summary>Paints a node's component, in the node's own pixels. It must not change the tree.</summary>
internal delegate void Draw2D<T>(Node node, ref T component, Painter2D painter)
    where T : struct;
