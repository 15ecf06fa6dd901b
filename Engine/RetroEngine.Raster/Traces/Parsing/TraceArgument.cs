namespace RetroEngine.Raster;

/// <summary>A number, or an array of floats, indices or bytes.</summary>
internal readonly record struct TraceArgument(double Number, Array? Values = null);
