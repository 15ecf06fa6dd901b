using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Room for every light.</summary>
[InlineArray(Renderer.MaxLights)]
internal struct ActiveLights
{
    private ActiveLight _first;
}
