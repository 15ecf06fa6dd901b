namespace RetroEngine.Raster;

/// <summary>What each call takes.</summary>
internal static class GlSignatures
{
    /// <summary>A letter for each argument: n a number or enum, l a list, i a list of indices, b bytes.</summary>
    public static string Of(GlCall call) => call switch
    {
        GlCall.End or GlCall.PopAttrib or GlCall.LoadIdentity or GlCall.PushMatrix or GlCall.PopMatrix
            or GlCall.EndList => "",
        GlCall.PolygonStipple => "b",
        GlCall.NormalPointer or GlCall.LoadMatrixf or GlCall.MultMatrixf => "l",
        GlCall.CallList or GlCall.EvalCoord1f or GlCall.EnableClientState or GlCall.DisableClientState
            or GlCall.Enable or GlCall.Disable or GlCall.PushAttrib or GlCall.ClearDepth or GlCall.ClearStencil
            or GlCall.Clear or GlCall.MatrixMode or GlCall.Begin or GlCall.ShadeModel or GlCall.CullFace
            or GlCall.FrontFace or GlCall.PointSize or GlCall.LineWidth or GlCall.StencilMask or GlCall.DepthFunc
            or GlCall.DepthMask or GlCall.BlendEquation or GlCall.LogicOp => "n",
        GlCall.DrawElements => "ni",
        GlCall.VertexPointer or GlCall.ColorPointer or GlCall.TexCoordPointer or GlCall.ClipPlane
            or GlCall.LightModelfv or GlCall.Fogfv => "nl",
        GlCall.Vertex2f or GlCall.TexCoord2f or GlCall.EvalCoord2f or GlCall.Hint or GlCall.DepthRange
            or GlCall.NewList or GlCall.ColorMaterial or GlCall.PolygonMode or GlCall.PolygonOffset
            or GlCall.LineStipple or GlCall.BindTexture or GlCall.AlphaFunc or GlCall.BlendFunc or GlCall.Accum
            or GlCall.PixelZoom or GlCall.PixelTransferf => "nn",
        GlCall.DrawPixels => "nnb",
        GlCall.Materialfv or GlCall.Lightfv or GlCall.TexParameterfv or GlCall.TexEnvfv or GlCall.TexGenfv => "nnl",
        GlCall.Vertex3f or GlCall.Normal3f or GlCall.Translatef or GlCall.Scalef or GlCall.DrawArrays
            or GlCall.StencilFunc or GlCall.StencilOp or GlCall.RasterPos3f or GlCall.MapGrid1f
            or GlCall.EvalMesh1 => "nnn",
        GlCall.Vertex4f or GlCall.Color4f or GlCall.TexCoord4f or GlCall.Viewport or GlCall.ClearColor
            or GlCall.ClearAccum or GlCall.Rotatef or GlCall.Scissor or GlCall.ColorMask or GlCall.BlendFuncSeparate
            or GlCall.BlendColor or GlCall.CopyPixels => "nnnn",
        GlCall.TexImage1D => "nnnnb",
        GlCall.EvalMesh2 => "nnnnn",
        GlCall.TexImage2D => "nnnnnb",
        GlCall.Map1f => "nnnnnl",
        GlCall.Ortho or GlCall.Frustum or GlCall.MapGrid2f => "nnnnnn",
        GlCall.TexSubImage2D or GlCall.Bitmap => "nnnnnnb",
        GlCall.CopyTexSubImage2D => "nnnnnnnn",
        GlCall.Map2f => "nnnnnnnnnl",
        _ => throw new ArgumentOutOfRangeException(nameof(call)),
    };
}
