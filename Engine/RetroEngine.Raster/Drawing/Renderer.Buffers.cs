using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

public sealed unsafe partial class Renderer
{
    /// <summary>
    /// Fills the buffers that are given a value, within the scissor; the colour and write masks apply.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Clear(Vector4? color = null, double? depth = null, byte? stencil = null)
    {
        uint farness = (uint)Math.Round(Math.Min(depth ?? 0, 1) * Framebuffer.MaxDepth);
        Queue(new BufferOperation
        {
            Color = Rgba.Pack(color ?? default),
            ColorMask = color is null ? 0 : Rgba.Mask(_state.ColorMask),
            DepthStencil = farness | (uint)(stencil ?? 0) << 24,
            DepthStencilMask = (depth is not null && _state.Depth.Write ? (uint)Framebuffer.MaxDepth : 0)
                | (stencil is null ? 0 : (uint)_state.Stencil.WriteMask << 24),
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
        StartDraw();
        CloseOpenDraw();
        _draws--;
        if (WritableArea is { Width: > 0 } area)
        {
            var queued = _queue.Memory.Allocate<BufferOperation>();
            *queued = operation;
            queued->Area = area;
            _queue.Add(WorkKind.Operation, queued);
        }
    }
}
