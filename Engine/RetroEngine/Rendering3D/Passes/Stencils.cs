using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// The uses of the stencil buffer. Its low bits count mirrors; each effect clears the others after it.
/// </summary>
internal static class Stencils
{
    public const byte LevelBits = 0x07;
    public const byte SurfaceBits = 0x78;
    public const int SurfaceShift = 3;
    public const byte Mark = 0x80;

    /// <summary>Passes the pixels of a view.</summary>
    public static StencilState Within(DrawPass3D pass) =>
        pass.IsReflection ? Level(pass, StencilAction.Keep) : StencilState.Off;

    /// <summary>Passes the pixels of a view, and steps their level.</summary>
    public static StencilState Level(DrawPass3D pass, StencilAction action) =>
        new(Comparison.Equal, (byte)pass.Level, action, ReadMask: LevelBits, WriteMask: LevelBits);

    /// <summary>Passes the pixels of a view, and sets (by replacing) or flips (by inverting) their mark.</summary>
    public static StencilState Marking(DrawPass3D pass, StencilAction action) =>
        new(Comparison.Equal, (byte)(pass.Level | Mark), action, ReadMask: LevelBits, WriteMask: Mark);

    /// <summary>
    /// Passes the pixels of a view that are marked, or those that are not, once each: it flips their mark.
    /// </summary>
    public static StencilState Once(DrawPass3D pass, bool marked) => new(
        Comparison.Equal,
        (byte)(pass.Level | (marked ? Mark : 0)),
        StencilAction.Invert,
        ReadMask: LevelBits | Mark,
        WriteMask: Mark);

    /// <summary>Clears some bits within the scissor, and returns to the view's own test.</summary>
    public static void Clear(DrawPass3D pass, byte bits)
    {
        pass.Renderer.Stencil = new StencilState(Comparison.Always, 0, WriteMask: bits);
        pass.Renderer.Clear(stencil: 0);
        pass.Renderer.Stencil = Within(pass);
    }
}
