namespace RetroEngine.Raster;

/// <summary>
/// The plain form of the depth and output stages: one pixel of a framebuffer, and what a fragment does to it.
/// </summary>
internal struct ReferencePixel
{
    public uint Color;
    public int Depth;
    public byte Stencil;

    public void Paint(in RenderState state, Vector4 color, int depth)
    {
        var alpha = state.AlphaTest;
        uint alphaReference = Rgba.Pack(new Vector4(alpha.Reference)) >> 24;
        if (alpha.Enabled && !Passes(alpha.Compare, Rgba.Pack(color) >> 24, alphaReference))
        {
            return;
        }

        var stencil = state.Stencil;
        int readMask = stencil.ReadMask;
        if (stencil.Enabled && !Passes(stencil.Compare, stencil.Reference & readMask, Stencil & readMask))
        {
            ChangeStencil(stencil, stencil.Fail);
            return;
        }

        if (state.Depth.Enabled && !Passes(state.Depth.Compare, depth, Depth))
        {
            ChangeStencil(stencil, stencil.DepthFail);
            return;
        }

        ChangeStencil(stencil, stencil.Pass);
        if (state.Depth is { Enabled: true, Write: true })
        {
            Depth = depth;
        }

        uint result = Output(state, color);
        for (int channel = 0; channel < 4; channel++)
        {
            uint bits = state.ColorMask.HasFlag((ColorChannels)(1 << channel)) ? 255u << (8 * channel) : 0;
            Color = (result & bits) | (Color & ~bits);
        }
    }

    private static bool Passes(Comparison comparison, long value, long stored) => comparison switch
    {
        Comparison.Never => false,
        Comparison.Less => value < stored,
        Comparison.Equal => value == stored,
        Comparison.LessOrEqual => value <= stored,
        Comparison.Greater => value > stored,
        Comparison.NotEqual => value != stored,
        Comparison.GreaterOrEqual => value >= stored,
        _ => true,
    };

    private static uint Combine(LogicOperation operation, uint s, uint d) => operation switch
    {
        LogicOperation.Clear => 0,
        LogicOperation.And => s & d,
        LogicOperation.AndReverse => s & ~d,
        LogicOperation.Copy => s,
        LogicOperation.AndInverted => ~s & d,
        LogicOperation.Keep => d,
        LogicOperation.Xor => s ^ d,
        LogicOperation.Or => s | d,
        LogicOperation.Nor => ~(s | d),
        LogicOperation.Equivalent => ~(s ^ d),
        LogicOperation.Invert => ~d,
        LogicOperation.OrReverse => s | ~d,
        LogicOperation.CopyInverted => ~s,
        LogicOperation.OrInverted => ~s | d,
        LogicOperation.Nand => ~(s & d),
        _ => uint.MaxValue,
    };

    private static Vector4 Blend(BlendState blend, Vector4 source, Vector4 stored)
    {
        Vector4 Factor(BlendFactor factor) => factor switch
        {
            BlendFactor.Zero => Vector4.Zero,
            BlendFactor.SourceColor => source,
            BlendFactor.SourceAlpha => new Vector4(source.W),
            BlendFactor.DestinationColor => stored,
            BlendFactor.DestinationAlpha => new Vector4(stored.W),
            BlendFactor.ConstantColor => blend.Constant,
            BlendFactor.ConstantAlpha => new Vector4(blend.Constant.W),
            BlendFactor.SourceAlphaSaturate => new Vector4(new Vector3(Math.Min(source.W, 1 - stored.W)), 1),
            _ => Vector4.One - Factor(factor - 1),
        };

        var a = source * (Factor(blend.Source) with { W = Factor(blend.AlphaSource ?? blend.Source).W });
        var b = stored * (Factor(blend.Destination) with { W = Factor(blend.AlphaDestination ?? blend.Destination).W });
        return blend.Equation switch
        {
            BlendEquation.Add => a + b,
            BlendEquation.Subtract => a - b,
            BlendEquation.ReverseSubtract => b - a,
            BlendEquation.Min => Vector4.Min(source, stored),
            _ => Vector4.Max(source, stored),
        };
    }

    private readonly uint Output(in RenderState state, Vector4 color)
    {
        if (state.Logic is { } logic)
        {
            return Combine(logic, Rgba.Pack(color), Color);
        }

        return Rgba.Pack(state.Blend.Enabled ? Blend(state.Blend, color, Rgba.Unpack(Color)) : color);
    }

    private void ChangeStencil(StencilState stencil, StencilAction action)
    {
        if (stencil.Enabled)
        {
            Stencil = (byte)((Apply(action, stencil.Reference) & stencil.WriteMask) | (Stencil & ~stencil.WriteMask));
        }
    }

    private readonly int Apply(StencilAction action, byte reference) => action switch
    {
        StencilAction.Keep => Stencil,
        StencilAction.Zero => 0,
        StencilAction.Replace => reference,
        StencilAction.Increment => Math.Min(Stencil + 1, 255),
        StencilAction.Decrement => Math.Max(Stencil - 1, 0),
        StencilAction.Invert => ~Stencil,
        StencilAction.IncrementWrap => Stencil + 1,
        _ => Stencil - 1,
    };
}
