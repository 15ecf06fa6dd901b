namespace RetroEngine.Raster;

/// <summary>One input of a texture combiner.</summary>
/// <param name="Source">Where it comes from.</param>
/// <param name="Alpha">Whether its alpha stands for every channel.</param>
/// <param name="Inverted">Whether it is taken from one.</param>
public readonly record struct CombineInput(CombineSource Source, bool Alpha = false, bool Inverted = false);
