namespace RetroEngine;

/// <summary>How the screen is enlarged to the window; both ways keep its shape and centre it.</summary>
public enum Scaling
{
    /// <summary>By the largest whole number that fits, so that all pixels are sharp and of one size.</summary>
    Whole,

    /// <summary>As far as fits, with filtering.</summary>
    Smooth,
}
