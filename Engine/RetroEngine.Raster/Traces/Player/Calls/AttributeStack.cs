namespace RetroEngine.Raster;

/// <summary>Plays glPushAttrib and glPopAttrib, which restores only the groups that were named.</summary>
internal sealed class AttributeStack(GlContext gl)
{
    private readonly Stack<Saved> _saved = [];
    private readonly Renderer _renderer = gl.Renderer;

    public void Push(Gl mask)
    {
        TraceFaults.Require(_saved.Count < Renderer.MaxSavedStates, "attribute stack overflow");
        gl.KeepTrackedColor();
        _saved.Push(new Saved
        {
            Mask = mask,
            State = _renderer.State,
            Current = _renderer.Current,
            Gl = gl.State,
            Settings1D = gl.State.Texture1D.Settings,
            Settings2D = gl.State.Texture2D.Settings,
        });
    }

    public void Pop()
    {
        TraceFaults.Require(_saved.TryPop(out var saved), "attribute stack underflow");
        gl.KeepTrackedColor();
        var state = _renderer.State;
        for (uint left = (uint)saved.Mask; left != 0; left &= left - 1)
        {
            var group = (Gl)(1u << BitOperations.TrailingZeroCount(left));
            var switches = SwitchesOf(group);
            gl.State.Switches = (gl.State.Switches & ~switches) | (saved.Gl.Switches & switches);
            Restore(group, ref state, saved.State);
            Restore(group, ref gl.State, saved.Gl);
        }

        if ((saved.Mask & Gl.CURRENT_BIT) != 0)
        {
            _renderer.Color = saved.Current.Color;
            _renderer.Normal = saved.Current.Normal;
            _renderer.TexCoord = saved.Current.TexCoord;
        }

        if ((saved.Mask & Gl.TEXTURE_BIT) != 0)
        {
            gl.State.Texture1D.Restore(saved.Settings1D);
            gl.State.Texture2D.Restore(saved.Settings2D);
        }

        _renderer.Restore(state);
        gl.SetMatrixMode(gl.State.MatrixMode);
        gl.ApplySwitches();
        gl.ApplyTexture();
        gl.ApplyTexGen();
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

    private static void Restore(Gl group, ref RenderState now, in RenderState was)
    {
        switch (group)
        {
            case Gl.COLOR_BUFFER_BIT:
                now.AlphaTest = was.AlphaTest;
                now.Blend = was.Blend;
                now.ColorMask = was.ColorMask;
                break;
            case Gl.DEPTH_BUFFER_BIT:
                now.Depth = was.Depth;
                break;
            case Gl.ENABLE_BIT:
                RestoreSwitches(ref now, was);
                break;
            case Gl.FOG_BIT:
                now.Fog = was.Fog;
                break;
            case Gl.LIGHTING_BIT:
                now.Lighting = was.Lighting;
                now.Lights = was.Lights;
                now.Shading = was.Shading;
                now.FrontMaterial = was.FrontMaterial;
                now.BackMaterial = was.BackMaterial;
                break;
            case Gl.LINE_BIT:
                now.Lines = was.Lines;
                break;
            case Gl.POINT_BIT:
                now.Points = was.Points;
                break;
            case Gl.POLYGON_BIT:
                now.FrontIsClockwise = was.FrontIsClockwise;
                now.FrontMode = was.FrontMode;
                now.BackMode = was.BackMode;
                now.PolygonOffset = was.PolygonOffset;
                break;
            case Gl.STENCIL_BUFFER_BIT:
                now.Stencil = was.Stencil;
                break;
            case Gl.TEXTURE_BIT:
                now.TextureEnvironment = was.TextureEnvironment;
                break;
            case Gl.TRANSFORM_BIT:
                now.ClipPlanes = was.ClipPlanes;
                now.ClipPlaneMask = was.ClipPlaneMask;
                break;
            case Gl.VIEWPORT_BIT:
                now.Viewport = was.Viewport;
                now.DepthRange = was.DepthRange;
                break;
        }
    }

    private static void RestoreSwitches(ref RenderState now, in RenderState was)
    {
        now.AlphaTest = now.AlphaTest with { Enabled = was.AlphaTest.Enabled };
        now.Blend = now.Blend with { Enabled = was.Blend.Enabled };
        now.Depth = now.Depth with { Enabled = was.Depth.Enabled };
        now.Stencil = now.Stencil with { Enabled = was.Stencil.Enabled };
        now.Fog = now.Fog with { Enabled = was.Fog.Enabled };
        now.Lighting = now.Lighting with { Enabled = was.Lighting.Enabled };
        now.Lines = now.Lines with { Smooth = was.Lines.Smooth, Stippled = was.Lines.Stippled };
        now.Points = now.Points with { Smooth = was.Points.Smooth };
        now.ClipPlaneMask = was.ClipPlaneMask;
        var offset = was.PolygonOffset;
        now.PolygonOffset = now.PolygonOffset with { Fill = offset.Fill, Line = offset.Line, Point = offset.Point };
        for (int i = 0; i < Renderer.MaxLights; i++)
        {
            now.Lights[i] = now.Lights[i] with { Enabled = was.Lights[i].Enabled };
        }
    }

    private static void Restore(Gl group, ref GlState now, in GlState was)
    {
        switch (group)
        {
            case Gl.ACCUM_BUFFER_BIT:
                now.ClearAccumulation = was.ClearAccumulation;
                break;
            case Gl.COLOR_BUFFER_BIT:
                now.Logic = was.Logic;
                now.ClearColor = was.ClearColor;
                break;
            case Gl.CURRENT_BIT:
                now.Anchor = was.Anchor;
                break;
            case Gl.DEPTH_BUFFER_BIT:
                now.ClearDepth = was.ClearDepth;
                break;
            case Gl.ENABLE_BIT:
                now.Maps = was.Maps;
                break;
            case Gl.EVAL_BIT:
                now.Maps = was.Maps;
                now.CurveGrid = was.CurveGrid;
                now.GridU = was.GridU;
                now.GridV = was.GridV;
                break;
            case Gl.LIGHTING_BIT:
                now.ColorMaterial = was.ColorMaterial;
                break;
            case Gl.PIXEL_MODE_BIT:
                now.Zoom = was.Zoom;
                now.PixelScale = was.PixelScale;
                now.PixelBias = was.PixelBias;
                break;
            case Gl.POLYGON_BIT:
                now.CullFace = was.CullFace;
                break;
            case Gl.POLYGON_STIPPLE_BIT:
                now.Stipple = was.Stipple;
                break;
            case Gl.SCISSOR_BIT:
                now.Scissor = was.Scissor;
                break;
            case Gl.STENCIL_BUFFER_BIT:
                now.ClearStencil = was.ClearStencil;
                break;
            case Gl.TEXTURE_BIT:
                now.Texture1D = was.Texture1D;
                now.Texture2D = was.Texture2D;
                now.TexGens = was.TexGens;
                now.LevelBias = was.LevelBias;
                break;
            case Gl.TRANSFORM_BIT:
                now.MatrixMode = was.MatrixMode;
                break;
        }
    }

    private struct Saved
    {
        public Gl Mask;
        public RenderState State;
        public InputVertex Current;
        public GlState Gl;
        public GlTextureSettings Settings1D;
        public GlTextureSettings Settings2D;
    }
}
