using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

public sealed unsafe partial class Renderer
{
    /// <summary>
    /// Fills the buffers that are given a value, within the scissor; the colour and write masks apply.
    /// </summary>
    /// <param name="color">Red, green, blue and alpha, from 0 to 1.</param>
    /// <param name="depth">From 0 at the near plane to 1 at the far.</param>
    /// <param name="stencil">The stencil value.</param>
    [MethodImpl(Compile.Hot)]
    public void Clear(Vector4? color = null, double? depth = null, byte? stencil = null)
    {
        uint storedDepth = (uint)Math.Round(Math.Clamp(depth ?? 0, 0, 1) * Framebuffer.MaxDepth);
        uint depthMask = depth is not null && _state.Depth.Write ? (uint)Framebuffer.MaxDepth : 0;
        uint stencilMask = stencil is null ? 0u : _state.Stencil.WriteMask;
        Queue(new BufferOperation
        {
            Color = Rgba.Pack(color ?? default),
            ColorMask = color is null ? 0 : Rgba.Mask(_state.ColorMask),
            DepthStencil = storedDepth | (uint)(stencil ?? 0) << 24,
            DepthStencilMask = depthMask | stencilMask << 24,
        });
        Recorder?.Clear(color, depth, stencil);
    }

    /// <summary>Works on the accumulation buffer, whose channels run from -1 to 1, within the scissor.</summary>
    public void Accumulate(AccumulateOperation operation, float value)
    {
        var (keep, take, add) = operation switch
        {
            AccumulateOperation.Accumulate => (1f, value, 0f),
            AccumulateOperation.Load => (0, value, 0),
            AccumulateOperation.Add => (1, 0, value),
            _ => (value, 0, 0),
        };
        Queue(new BufferOperation
        {
            Accumulation = _target.Accumulation,
            Keep = keep,
            Take = take,
            Add = new Vector4(add),
            Returns = operation == AccumulateOperation.Return,
            ColorMask = Rgba.Mask(_state.ColorMask),
        });
        Recorder?.Accumulate(operation, value);
    }

    /// <summary>Fills the accumulation buffer, within the scissor.</summary>
    public void ClearAccumulation(Vector4 value = default)
    {
        Queue(new BufferOperation { Accumulation = _target.Accumulation, Add = value });
        Recorder?.ClearAccumulation(value);
    }

    [MethodImpl(Compile.Hot)]
    private void Queue(in BufferOperation operation)
    {
        StartWork();
        CloseOpenDraw();
        if (WritableArea is { Width: > 0 } area)
        {
            var queued = _queue.Memory.Allocate<BufferOperation>();
            *queued = operation;
            queued->Area = area;
            _queue.Add(WorkKind.Operation, queued);
        }
    }
}
