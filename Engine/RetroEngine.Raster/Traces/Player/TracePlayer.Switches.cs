using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

internal sealed partial class TracePlayer
{
    /// <summary>The switch that a name stands for, of those that the player keeps.</summary>
    private static GlSwitches SwitchOf(Gl name) =>
        name switch
        {
            Gl.CULL_FACE => GlSwitches.Cull,
            Gl.SCISSOR_TEST => GlSwitches.Scissor,
            Gl.COLOR_LOGIC_OP => GlSwitches.Logic,
            Gl.POLYGON_STIPPLE => GlSwitches.Stipple,
            Gl.COLOR_MATERIAL => GlSwitches.ColorMaterial,
            Gl.NORMALIZE => GlSwitches.Normalize,
            Gl.RESCALE_NORMAL => GlSwitches.Rescale,
            Gl.AUTO_NORMAL => GlSwitches.AutoNormal,
            Gl.TEXTURE_1D => GlSwitches.Texture1D,
            Gl.TEXTURE_2D => GlSwitches.Texture2D,
            >= Gl.TEXTURE_GEN_S and <= Gl.TEXTURE_GEN_Q => (GlSwitches)(
                (int)GlSwitches.TexGenS << (int)(name - Gl.TEXTURE_GEN_S)),

            // These change nothing in an RGBA8 picture with one sample a pixel and no secondary colours.
            Gl.DITHER or Gl.POLYGON_SMOOTH or Gl.INDEX_LOGIC_OP or Gl.COLOR_SUM
                or (>= Gl.MULTISAMPLE and <= Gl.SAMPLE_COVERAGE) => GlSwitches.None,
            _ => throw TraceFaults.NotAllowed(name),
        };

    [MethodImpl(Compile.Hot)]
    private void Switch(Gl name, bool on)
    {
        var r = _renderer;
        switch (name)
        {
            case Gl.ALPHA_TEST:
                r.AlphaTest = r.AlphaTest with { Enabled = on };
                break;
            case Gl.BLEND:
                r.Blend = r.Blend with { Enabled = on };
                break;
            case Gl.DEPTH_TEST:
                r.Depth = r.Depth with { Enabled = on };
                break;
            case Gl.STENCIL_TEST:
                r.Stencil = r.Stencil with { Enabled = on };
                break;
            case Gl.FOG:
                r.Fog = r.Fog with { Enabled = on };
                break;
            case Gl.LIGHTING:
                r.Lighting = r.Lighting with { Enabled = on };
                break;
            case Gl.LINE_SMOOTH:
                r.Lines = r.Lines with { Smooth = on };
                break;
            case Gl.LINE_STIPPLE:
                r.Lines = r.Lines with { Stippled = on };
                break;
            case Gl.POINT_SMOOTH:
                r.Points = r.Points with { Smooth = on };
                break;
            case Gl.POLYGON_OFFSET_FILL:
                r.PolygonOffset = r.PolygonOffset with { Fill = on };
                break;
            case Gl.POLYGON_OFFSET_LINE:
                r.PolygonOffset = r.PolygonOffset with { Line = on };
                break;
            case Gl.POLYGON_OFFSET_POINT:
                r.PolygonOffset = r.PolygonOffset with { Point = on };
                break;
            case >= Gl.LIGHT0 and <= Gl.LIGHT7:
                int light = (int)(name - Gl.LIGHT0);
                r.SetEyeLight(light, r.State.Lights[light] with { Enabled = on });
                break;
            case >= Gl.CLIP_PLANE0 and < Gl.CLIP_PLANE0 + Renderer.MaxClipPlanes:
                int plane = (int)(name - Gl.CLIP_PLANE0);
                r.SetEyeClipPlane(plane, r.State.ClipPlanes[plane], on);
                break;
            case (>= Gl.MAP1_COLOR_4 and <= Gl.MAP1_VERTEX_4) or (>= Gl.MAP2_COLOR_4 and <= Gl.MAP2_VERTEX_4):
                _gl.Maps = on ? _gl.Maps | 1 << MapIndex(name) : _gl.Maps & ~(1 << MapIndex(name));
                break;
            default:
                SwitchOwn(SwitchOf(name), on);
                break;
        }
    }

    [MethodImpl(Compile.Hot)]
    private void SwitchOwn(GlSwitches part, bool on)
    {
        if (_gl.IsOn(part) == on)
        {
            return;
        }

        KeepTrackedColor();
        _gl.Switches ^= part;
        if ((part & GlSwitches.Texturing) != 0)
        {
            ApplyTexture();
            ApplyTexGen();
        }
        else
        {
            ApplySwitches();
        }
    }

    [MethodImpl(Compile.Hot)]
    private void ApplySwitches()
    {
        var r = _renderer;
        r.Cull = _gl.IsOn(GlSwitches.Cull) ? _gl.CullFace : Faces.None;
        r.Scissor = _gl.IsOn(GlSwitches.Scissor) ? _gl.Scissor : null;
        r.Logic = _gl.IsOn(GlSwitches.Logic) ? _gl.Logic : null;
        r.PolygonStipple = _gl.IsOn(GlSwitches.Stipple) ? _gl.Stipple : null;
        r.Lighting = r.Lighting with
        {
            ColorMaterial = _gl.IsOn(GlSwitches.ColorMaterial) ? _gl.ColorMaterial : ColorMaterial.None,
        };
        r.Normals = _gl.IsOn(GlSwitches.Normalize) ? NormalScaling.Normalize
            : _gl.IsOn(GlSwitches.Rescale) ? NormalScaling.Rescale
            : NormalScaling.None;
    }
}
