namespace RetroEngine.Raster;

/// <summary>Plays the calls that draw bitmaps and rectangles of pixels.</summary>
internal sealed class ImageCalls(GlContext gl, PixelTransfer transfer)
{
    private readonly Renderer _renderer = gl.Renderer;

    public void Run(in TraceCommand command, CallArguments call)
    {
        switch (command.Call)
        {
            case GlCall.RasterPos3f:
                gl.State.Anchor = _renderer.Anchor(command.Numbers.AsVector3());
                break;
            case GlCall.PixelZoom:
                gl.State.Zoom = command.Numbers.AsVector2();
                break;
            case GlCall.PixelTransferf:
                transfer.Set(call.Name(0), call.Float(1));
                break;
            case GlCall.Bitmap when gl.State.Anchor is { } anchor:
                DrawBitmap(anchor, call);
                break;
            case GlCall.DrawPixels when gl.State.Anchor is { } anchor:
                _renderer.DrawPixels(anchor, call.Int(0), call.Int(1), transfer.Apply(call.Bytes(2)), gl.State.Zoom);
                break;
            case GlCall.CopyPixels when gl.State.Anchor is { } anchor:
                CopyPixels(anchor, call.Area(0));
                break;
        }
    }

    private static PixelAnchor Moved(PixelAnchor anchor, Vector2 offset) =>
        anchor with { Position = anchor.Position + new Vector3(offset, 0) };

    private void DrawBitmap(PixelAnchor anchor, CallArguments call)
    {
        var origin = new Vector2(call.Float(2), call.Float(3));
        _renderer.DrawBitmap(Moved(anchor, -origin), call.Int(0), call.Int(1), call.Bytes(6));
        gl.State.Anchor = Moved(anchor, new Vector2(call.Float(4), call.Float(5)));
    }

    private void CopyPixels(PixelAnchor anchor, PixelRect area)
    {
        var inside = area.Intersect(_renderer.Target.Bounds);
        var skipped = new Vector2((float)inside.X - area.X, (float)inside.Y - area.Y) * gl.State.Zoom;
        var pixels = transfer.Apply(transfer.ReadBottomUp(inside));
        _renderer.DrawPixels(Moved(anchor, skipped), inside.Width, inside.Height, pixels, gl.State.Zoom);
    }
}
