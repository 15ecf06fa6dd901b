namespace RetroEngine;

/// <summary>Cuts away the meshes of a node and its descendants on one side of a plane.</summary>
[Component(IsModifier = true)]
public struct CrossSection()
{
    /// <summary>The way to the side that is cut away, in the node's own space.</summary>
    public Vector3 Normal = Vector3.UnitZ;

    /// <summary>How far the plane lies along the normal from the node.</summary>
    public float Offset;

    /// <summary>The colour of the cut face of a closed mesh; a clear one leaves it hollow.</summary>
    public Color Cap = new(0.8f, 0.25f, 0.2f);
}
