namespace RetroEngine.Assets;

/// <summary>A layer's pixels in one frame, in the file's colour depth.</summary>
internal sealed record AsepriteCel(int X, int Y, byte Opacity, int ZIndex, int Width, int Height, byte[] Pixels);
