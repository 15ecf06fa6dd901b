namespace RetroEngine.Raster;

// The attribute stack, which restores only the groups of state that its mask names.
internal sealed partial class TracePlayer
{
    private readonly Stack<SavedAttributes> _savedAttributes = [];

    private static void RestoreSwitches(Gl mask, ref RenderState now, in RenderState was)
    {
        bool Has(Gl group) => (mask & (group | Gl.ENABLE_BIT)) != 0;
        if (Has(Gl.COLOR_BUFFER_BIT))
        {
            now.AlphaTest = now.AlphaTest with { Enabled = was.AlphaTest.Enabled };
            now.Blend = now.Blend with { Enabled = was.Blend.Enabled };
        }

        if (Has(Gl.LIGHTING_BIT))
        {
            now.Lighting = now.Lighting with { Enabled = was.Lighting.Enabled };
            for (int i = 0; i < Renderer.MaxLights; i++)
            {
                now.Lights[i] = now.Lights[i] with { Enabled = was.Lights[i].Enabled };
            }
        }

        now.Depth = Has(Gl.DEPTH_BUFFER_BIT) ? now.Depth with { Enabled = was.Depth.Enabled } : now.Depth;
        now.Stencil = Has(Gl.STENCIL_BUFFER_BIT) ? now.Stencil with { Enabled = was.Stencil.Enabled } : now.Stencil;
        now.Fog = Has(Gl.FOG_BIT) ? now.Fog with { Enabled = was.Fog.Enabled } : now.Fog;
        now.Lines = Has(Gl.LINE_BIT)
            ? now.Lines with
            {
                Smooth = was.Lines.Smooth,
                Stippled = was.Lines.Stippled,
            }
            : now.Lines;
        now.Points = Has(Gl.POINT_BIT) ? now.Points with { Smooth = was.Points.Smooth } : now.Points;
        now.ClipPlaneMask = Has(Gl.TRANSFORM_BIT) ? was.ClipPlaneMask : now.ClipPlaneMask;
        if (Has(Gl.POLYGON_BIT))
        {
            now.PolygonOffset = was.PolygonOffset with
            {
                Factor = now.PolygonOffset.Factor,
                Units = now.PolygonOffset.Units,
            };
        }
    }

    private static GlSwitches SwitchesOf(Gl group) => group switch
    {
        Gl.ENABLE_BIT => ~GlSwitches.None,
        Gl.COLOR_BUFFER_BIT => GlSwitches.Logic,
        Gl.EVAL_BIT => GlSwitches.AutoNormal,
        Gl.LIGHTING_BIT => GlSwitches.ColorMaterial,
        Gl.POLYGON_BIT => GlSwitches.Cull | GlSwitches.Stipple,
        Gl.SCISSOR_BIT => GlSwitches.Scissor,
        Gl.TEXTURE_BIT => GlSwitches.Texturing,
        Gl.TRANSFORM_BIT => GlSwitches.Normalize | GlSwitches.Rescale,
        _ => GlSwitches.None,
    };

    private void PushAttributes(Gl mask)
    {
        TraceFaults.Require(_savedAttributes.Count < Renderer.MaxSavedStates, "attribute stack overflow");
        KeepTrackedColor();
        _savedAttributes.Push(
            new SavedAttributes(
                mask,
                _renderer.State,
                _renderer.Current,
                _gl,
                _gl.Texture1D.Settings,
                _gl.Texture2D.Settings));
    }

    private void PopAttributes()
    {
        TraceFaults.Require(_savedAttributes.TryPop(out var saved), "attribute stack underflow");
        KeepTrackedColor();
        var state = _renderer.State;
        RestoreSwitches(saved.Mask, ref state, saved.State);
        for (uint left = (uint)saved.Mask; left != 0; left &= left - 1)
        {
            var group = (Gl)(left & ~(left - 1));
            _gl.Switches = _gl.Switches & ~SwitchesOf(group) | saved.Gl.Switches & SwitchesOf(group);
            RestoreGroup(group, ref state, saved);
        }

        _renderer.Restore(state);
        SetMatrixMode(_gl.MatrixMode);
        ApplySwitches();
        ApplyTexture();
        ApplyTexGen();
    }

    private void RestoreGroup(Gl group, ref RenderState now, in SavedAttributes saved)
    {
        ref readonly var was = ref saved.State;
        ref readonly var gl = ref saved.Gl;
        switch (group)
        {
            case Gl.ACCUM_BUFFER_BIT:
                _gl.ClearAccumulation = gl.ClearAccumulation;
                break;
            case Gl.COLOR_BUFFER_BIT:
                (now.AlphaTest, now.Blend, now.ColorMask) = (was.AlphaTest, was.Blend, was.ColorMask);
                (_gl.Logic, _gl.ClearColor) = (gl.Logic, gl.ClearColor);
                break;
            case Gl.CURRENT_BIT:
                (_renderer.Color, _renderer.Normal) = (saved.Current.Color, saved.Current.Normal);
                (_renderer.TexCoord, _gl.Anchor) = (saved.Current.TexCoord, gl.Anchor);
                break;
            case Gl.DEPTH_BUFFER_BIT:
                (now.Depth, _gl.ClearDepth) = (was.Depth, gl.ClearDepth);
                break;
            case Gl.ENABLE_BIT:
                _gl.Maps = gl.Maps;
                break;
            case Gl.EVAL_BIT:
                (_gl.Maps, _gl.CurveGrid, _gl.GridU, _gl.GridV) = (gl.Maps, gl.CurveGrid, gl.GridU, gl.GridV);
                break;
            case Gl.FOG_BIT:
                now.Fog = was.Fog;
                break;
            case Gl.LIGHTING_BIT:
                (now.Lighting, now.Lights, now.Shading) = (was.Lighting, was.Lights, was.Shading);
                (now.FrontMaterial, now.BackMaterial, _gl.ColorMaterial) = (
                    was.FrontMaterial,
                    was.BackMaterial,
                    gl.ColorMaterial);
                break;
            case Gl.LINE_BIT:
                now.Lines = was.Lines;
                break;
            case Gl.PIXEL_MODE_BIT:
                (_gl.Zoom, _gl.PixelScale, _gl.PixelBias) = (gl.Zoom, gl.PixelScale, gl.PixelBias);
                break;
            case Gl.POINT_BIT:
                now.Points = was.Points;
                break;
            case Gl.POLYGON_BIT:
                (now.FrontIsClockwise, now.FrontMode, now.BackMode) = (
                    was.FrontIsClockwise,
                    was.FrontMode,
                    was.BackMode);
                (now.PolygonOffset, _gl.CullFace) = (was.PolygonOffset, gl.CullFace);
                break;
            case Gl.POLYGON_STIPPLE_BIT:
                _gl.Stipple = gl.Stipple;
                break;
            case Gl.SCISSOR_BIT:
                _gl.Scissor = gl.Scissor;
                break;
            case Gl.STENCIL_BUFFER_BIT:
                (now.Stencil, _gl.ClearStencil) = (was.Stencil, gl.ClearStencil);
                break;
            case Gl.TEXTURE_BIT:
                (_gl.Texture1D, _gl.Texture2D, _gl.TexGens) = (gl.Texture1D, gl.Texture2D, gl.TexGens);
                (now.TextureEnvironment, _gl.LevelBias) = (was.TextureEnvironment, gl.LevelBias);
                _gl.Texture1D.Restore(saved.Settings1D);
                _gl.Texture2D.Restore(saved.Settings2D);
                break;
            case Gl.TRANSFORM_BIT:
                (now.ClipPlanes, _gl.MatrixMode) = (was.ClipPlanes, gl.MatrixMode);
                break;
            case Gl.VIEWPORT_BIT:
                (now.Viewport, now.DepthRange) = (was.Viewport, was.DepthRange);
                break;
        }
    }

    private readonly struct SavedAttributes(
        Gl mask,
        RenderState state,
        InputVertex current,
        GlState gl,
        GlTextureSettings settings1D,
        GlTextureSettings settings2D)
    {
        public readonly Gl Mask = mask;
        public readonly RenderState State = state;
        public readonly InputVertex Current = current;
        public readonly GlState Gl = gl;
        public readonly GlTextureSettings Settings1D = settings1D;
        public readonly GlTextureSettings Settings2D = settings2D;
    }
}
