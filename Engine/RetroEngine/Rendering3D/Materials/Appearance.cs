namespace RetroEngine;

/// <summary>
/// Where the meshes and particles of a node and its descendants show. Each follows the nearest one above it.
/// </summary>
[Component(IsModifier = true)]
public struct Appearance()
{
    /// <summary>Whether cameras see them directly.</summary>
    public bool Direct = true;

    /// <summary>Whether they show in mirrors.</summary>
    public bool Reflection = true;

    /// <summary>Whether they cast planar shadows.</summary>
    public bool Shadow = true;

    /// <summary>A colour that multiplies the meshes' own, to flash or fade a whole model.</summary>
    public Color Tint = Color.White;

    /// <summary>Bits, of which a camera must share one to see them.</summary>
    public int Layers = 1;

    /// <summary>The one that a node follows.</summary>
    internal static Appearance Of(Node node)
    {
        for (Node? owner = node; owner is { } next; owner = next.Parent)
        {
            if (next.TryGet(out Appearance appearance))
            {
                return appearance;
            }
        }

        return new Appearance();
    }

    internal readonly bool Shows(int cameraLayers, bool isReflection) =>
        (Layers & cameraLayers) != 0 && (isReflection ? Reflection : Direct);
}
