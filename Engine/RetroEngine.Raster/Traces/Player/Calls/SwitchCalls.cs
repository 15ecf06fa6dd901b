using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Plays glEnable and glDisable.</summary>
internal sealed class SwitchCalls(GlContext gl)
{
    private readonly Renderer _renderer = gl.Renderer;

    [MethodImpl(Compile.Hot)]
    public void Run(Gl name, bool on)
    {
        switch (name)
        {
            case Gl.ALPHA_TEST:
                _renderer.AlphaTest = _renderer.AlphaTest with { Enabled = on };
                break;
            case Gl.BLEND:
                _renderer.Blend = _renderer.Blend with { Enabled = on };
                break;
            case Gl.DEPTH_TEST:
                _renderer.Depth = _renderer.Depth with { Enabled = on };
                break;
            case Gl.STENCIL_TEST:
                _renderer.Stencil = _renderer.Stencil with { Enabled = on };
                break;
            case Gl.FOG:
                _renderer.Fog = _renderer.Fog with { Enabled = on };
                break;
            case Gl.LIGHTING:
                _renderer.Lighting = _renderer.Lighting with { Enabled = on };
                break;
            case Gl.LINE_SMOOTH:
                _renderer.Lines = _renderer.Lines with { Smooth = on };
                break;
            case Gl.LINE_STIPPLE:
                _renderer.Lines = _renderer.Lines with { Stippled = on };
                break;
            case Gl.POINT_SMOOTH:
                _renderer.Points = _renderer.Points with { Smooth = on };
                break;
            case Gl.POLYGON_OFFSET_FILL:
                _renderer.PolygonOffset = _renderer.PolygonOffset with { Fill = on };
                break;
            case Gl.POLYGON_OFFSET_LINE:
                _renderer.PolygonOffset = _renderer.PolygonOffset with { Line = on };
                break;
            case Gl.POLYGON_OFFSET_POINT:
                _renderer.PolygonOffset = _renderer.PolygonOffset with { Point = on };
                break;
            default:
                SwitchOther(name, on);
                break;
        }
    }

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
    private void SwitchOther(Gl name, bool on)
    {
        switch (name)
        {
            case >= Gl.LIGHT0 and <= Gl.LIGHT7:
                int light = (int)(name - Gl.LIGHT0);
                _renderer.SetEyeLight(light, _renderer.State.Lights[light] with { Enabled = on });
                break;
            case >= Gl.CLIP_PLANE0 and < Gl.CLIP_PLANE0 + Renderer.MaxClipPlanes:
                int plane = (int)(name - Gl.CLIP_PLANE0);
                _renderer.SetEyeClipPlane(plane, _renderer.State.ClipPlanes[plane], on);
                break;
            case (>= Gl.MAP1_COLOR_4 and <= Gl.MAP1_VERTEX_4) or (>= Gl.MAP2_COLOR_4 and <= Gl.MAP2_VERTEX_4):
                int map = 1 << EvaluatorCalls.MapIndex(name);
                gl.State.Maps = on ? gl.State.Maps | map : gl.State.Maps & ~map;
                break;
            case Gl.TEXTURE_3D or Gl.TEXTURE_CUBE_MAP or Gl.TEXTURE_RECTANGLE or Gl.POINT_SPRITE or Gl.DEPTH_CLAMP:
                // Programs switch off what they never use.
                TraceFaults.Require(!on, "the renderer does not have that feature; it can only be switched off");
                break;
            default:
                SwitchOwn(SwitchOf(name), on);
                break;
        }
    }

    [MethodImpl(Compile.Hot)]
    private void SwitchOwn(GlSwitches part, bool on)
    {
        if (gl.State.IsOn(part) == on)
        {
            return;
        }

        gl.KeepTrackedColor();
        gl.State.Switches ^= part;
        if ((part & GlSwitches.Texturing) != 0)
        {
            gl.ApplyTexture();
            gl.ApplyTexGen();
        }
        else
        {
            gl.ApplySwitches();
        }
    }
}
