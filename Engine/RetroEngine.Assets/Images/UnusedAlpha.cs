namespace RetroEngine.Assets;

/// <summary>Many tools write 32-bit BMP and TGA files whose fourth byte is always zero and means nothing.</summary>
internal static class UnusedAlpha
{
    public static void MakeOpaque(Image image)
    {
        foreach (var color in image.Colors)
        {
            if (color.A != 0)
            {
                return;
            }
        }

        foreach (ref var color in image.Colors)
        {
            color = color with { A = 255 };
        }
    }
}
