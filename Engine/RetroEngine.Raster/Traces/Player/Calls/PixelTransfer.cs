using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>Reads images, and scales and biases them. Each result lasts until the next is asked for.</summary>
internal sealed class PixelTransfer(GlContext gl)
{
    private byte[] _pixels = [];

    public bool IsPlain => gl.State.PixelScale == Vector4.One && gl.State.PixelBias == Vector4.Zero;

    public void Set(Gl name, float value)
    {
        ReadOnlySpan<Gl> scales = [Gl.RED_SCALE, Gl.GREEN_SCALE, Gl.BLUE_SCALE, Gl.ALPHA_SCALE];
        for (int channel = 0; channel < 4; channel++)
        {
            // Each bias follows its scale.
            if (name == scales[channel] || name == scales[channel] + 1)
            {
                (name == scales[channel] ? ref gl.State.PixelScale : ref gl.State.PixelBias)[channel] = value;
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

    public Span<byte> ReadBottomUp(PixelRect area)
    {
        var rgba = Scratch(area.Width * area.Height * 4);
        for (int row = 0; row < area.Height; row++)
        {
            var line = area with { Y = area.Y + row, Height = 1 };
            gl.Renderer.Target.ReadPixels(line, rgba[(row * area.Width * 4)..]);
        }

        return rgba;
    }

    /// <summary>Applies the scale and bias that every image passes through.</summary>
    public ReadOnlySpan<byte> Apply(ReadOnlySpan<byte> rgba)
    {
        if (IsPlain)
        {
            return rgba;
        }

        var result = Scratch(rgba.Length);
        rgba.CopyTo(result);
        foreach (ref uint pixel in MemoryMarshal.Cast<byte, uint>(result))
        {
            pixel = Rgba.Pack(Rgba.Unpack(pixel) * gl.State.PixelScale + gl.State.PixelBias);
        }

        return result;
    }

    private Span<byte> Scratch(int length)
    {
        if (_pixels.Length < length)
        {
            _pixels = new byte[length];
        }

        return _pixels.AsSpan(0, length);
    }
}
