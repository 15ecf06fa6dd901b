namespace RetroEngine.Raster;

/// <summary>Evenly spaced values of u or v at which a curve or surface is evaluated.</summary>
/// <param name="Steps">The number of steps, which is one less than the number of values.</param>
/// <param name="From">The first value.</param>
/// <param name="To">The last value.</param>
public readonly record struct GridAxis(int Steps, float From = 0, float To = 1)
{
    /// <summary>The value after a number of steps.</summary>
    public float At(int step) => step == Steps ? To : From + step * ((To - From) / Steps);
}
