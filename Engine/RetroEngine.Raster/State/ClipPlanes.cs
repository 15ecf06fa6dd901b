using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Room for the coefficients of every clip plane.</summary>
[InlineArray(Renderer.MaxClipPlanes)]
internal struct ClipPlanes
{
    private Vector4 _first;
}
