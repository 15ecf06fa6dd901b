using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Fog as a function of x = depth * Scale + Bias: x itself, 1 - 2^-x or 1 - 2^-(x * x).</summary>
internal readonly struct FogCurve
{
    public readonly FogMode Mode;
    public readonly float Scale;
    public readonly float Bias;

    [MethodImpl(Compile.Inline)]
    public FogCurve(in FogState fog)
    {
        const float Log2OfE = 1.442695f;
        const float RootOfLog2OfE = 1.2011224f;
        Mode = fog.Mode;
        if (Mode == FogMode.Linear)
        {
            Scale = fog.End == fog.Start ? 1 : 1 / (fog.End - fog.Start);
            Bias = 1 - fog.End * Scale;
        }
        else
        {
            Scale = fog.Density * (Mode == FogMode.Exp ? Log2OfE : RootOfLog2OfE);
        }
    }

    /// <summary>The curve for vertices that already hold their amount of fog.</summary>
    public static FogCurve Identity => new(new FogState { Mode = FogMode.Linear });
}
