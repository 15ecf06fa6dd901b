using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

internal sealed partial class TracePlayer
{
    private byte[] _pixels = [];

    private bool TransfersPlainly => _gl.PixelScale == Vector4.One && _gl.PixelBias == Vector4.Zero;

    private void RunImageCall(in TraceCommand command, CallArguments call)
    {
        switch (command.Call)
        {
            case GlCall.RasterPos3f:
                _gl.Anchor = _renderer.Anchor(command.Numbers.AsVector3());
                break;
            case GlCall.PixelZoom:
                _gl.Zoom = command.Numbers.AsVector2();
                break;
            case GlCall.PixelTransferf:
                SetTransfer(call.Name(0), call.Float(1));
                break;
            case GlCall.Bitmap when _gl.Anchor is { } anchor:
                var corner = anchor.Position - new Vector3(call.Float(2), call.Float(3), 0);
                _renderer.DrawBitmap(anchor with { Position = corner }, call.Int(0), call.Int(1), call.Bytes(6));
                _gl.Anchor = anchor with { Position = anchor.Position + new Vector3(call.Float(4), call.Float(5), 0) };
                break;
            case GlCall.DrawPixels when _gl.Anchor is { } anchor:
                _renderer.DrawPixels(anchor, call.Int(0), call.Int(1), Transfer(call.Bytes(2)), _gl.Zoom);
                break;
            case GlCall.CopyPixels when _gl.Anchor is { } anchor:
                var area = call.Area(0);
                var inside = area.Intersect(Picture.Bounds);
                var skipped = new Vector2((float)inside.X - area.X, (float)inside.Y - area.Y) * _gl.Zoom;
                anchor = anchor with { Position = anchor.Position + new Vector3(skipped, 0) };
                _renderer.DrawPixels(anchor, inside.Width, inside.Height, Transfer(ReadBottomUp(inside)), _gl.Zoom);
                break;
        }
    }

    private void SetTransfer(Gl name, float value)
    {
        ReadOnlySpan<Gl> scales = [Gl.RED_SCALE, Gl.GREEN_SCALE, Gl.BLUE_SCALE, Gl.ALPHA_SCALE];
        for (int channel = 0; channel < 4; channel++)
        {
            // Each bias follows its scale.
            if (name == scales[channel] || name == scales[channel] + 1)
            {
                (name == scales[channel] ? ref _gl.PixelScale : ref _gl.PixelBias)[channel] = value;
                return;
            }
        }

        bool leavesColorsAlone =
            name is Gl.DEPTH_SCALE or Gl.DEPTH_BIAS or Gl.INDEX_SHIFT or Gl.INDEX_OFFSET or Gl.MAP_STENCIL;
        if (!leavesColorsAlone && (name != Gl.MAP_COLOR || value != 0))
        {
            throw TraceFaults.NotAllowed(name);
        }
    }

    private Span<byte> Scratch(int length)
    {
        _pixels = _pixels.Length < length ? new byte[length] : _pixels;
        return _pixels.AsSpan(0, length);
    }

    private Span<byte> ReadBottomUp(PixelRect area)
    {
        var rgba = Scratch(area.Width * area.Height * 4);
        for (int row = 0; row < area.Height; row++)
        {
            Picture.ReadPixels(area with { Y = area.Y + row, Height = 1 }, rgba[(row * area.Width * 4)..]);
        }

        return rgba;
    }

    /// <summary>Applies the scale and bias that every image passes through.</summary>
    private ReadOnlySpan<byte> Transfer(ReadOnlySpan<byte> rgba)
    {
        if (TransfersPlainly)
        {
            return rgba;
        }

        var result = Scratch(rgba.Length);
        rgba.CopyTo(result);
        foreach (ref uint pixel in MemoryMarshal.Cast<byte, uint>(result))
        {
            pixel = Rgba.Pack(Rgba.Unpack(pixel) * _gl.PixelScale + _gl.PixelBias);
        }

        return result;
    }
}
