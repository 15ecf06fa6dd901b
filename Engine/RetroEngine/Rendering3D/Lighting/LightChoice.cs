using System.Runtime.CompilerServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The lights that were chosen for a mesh, each with the share of it that the mesh gets.</summary>
internal struct LightChoice
{
    public int Count;
    public Slots Chosen;

    [InlineArray(Renderer.MaxLights)]
    internal struct Slots
    {
        private (int Index, float Share) _first;
    }
}
