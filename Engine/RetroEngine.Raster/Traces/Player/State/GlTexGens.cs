using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>The rules for s, t, r and q.</summary>
[InlineArray(4)]
internal struct GlTexGens
{
    private GlTexGen _first;

    public static GlTexGens Initial()
    {
        var all = default(GlTexGens);
        all[0] = new GlTexGen(TexCoordSource.EyePlane, Vector4.UnitX, Vector4.UnitX);
        all[1] = new GlTexGen(TexCoordSource.EyePlane, Vector4.UnitY, Vector4.UnitY);
        all[2] = all[3] = new GlTexGen(TexCoordSource.EyePlane, Vector4.Zero, Vector4.Zero);
        return all;
    }
}
