using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Every light, on or off.</summary>
[InlineArray(Renderer.MaxLights)]
internal struct LightSources
{
    private LightSource _first;

    public static LightSources AllOff()
    {
        var lights = default(LightSources);
        ((Span<LightSource>)lights).Fill(LightSource.Off);
        return lights;
    }
}
