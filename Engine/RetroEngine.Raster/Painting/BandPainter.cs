using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace RetroEngine.Raster;

/// <summary>One thread's share of the pixel stage: paints the entries of a band in order, in packets.</summary>
internal sealed unsafe class BandPainter : IDisposable
{
    private const int PrefetchDistance = Packet.Size;
    private const int RectanglesAhead = 4;

    private readonly Arena _scratch = new();
    private readonly VectorStages _stages;
    private readonly PaintWork* _work;
    private PixelState* _states;
    private int _run;

    public BandPainter(VectorStages stages)
    {
        _stages = stages;
        _work = _scratch.AllocateAligned<PaintWork>();
        _work->SetDitherRows();
    }

    [MethodImpl(Compile.Hot)]
    public void Begin(Framebuffer target, PixelState* states, int bottom, int top)
    {
        _states = states;
        _run = -1;
        _work->Color = target.Color;
        _work->DepthStencil = target.DepthStencil;
        _work->Occlusion.Forget();
        _work->Width = target.Width;
        _work->Height = target.Height;
        _work->BandBottom = bottom;
        _work->BandTop = top;
        if (_work->Stride != target.Stride)
        {
            _work->Stride = target.Stride;
            _work->SetBoxes(_stages.BlockWidth);
        }
    }

    [MethodImpl(Compile.Stage)]
    public void Paint(BinEntry* entry, BinEntry* end)
    {
        var work = _work;
        while (entry < end)
        {
            int run = entry->Run;
            if (run != _run || work->TriangleCount == Packet.Size)
            {
                End();
                _run = run;
                work->State = _states + (run & BinEntry.MaxStates);
            }

            if (run == BinEntry.Operation)
            {
                ((BufferOperation*)entry->Data)->Run(work);
                work->Occlusion.Forget();
                entry++;
            }
            else if (run >= BinEntry.Rectangle)
            {
                Prefetch(entry + RectanglesAhead < end ? entry + RectanglesAhead : entry);
                _stages.PaintRectangle(work, (RowRectangle*)entry->Data);
                entry++;
            }
            else
            {
                int count = work->TriangleCount;
                for (; count < Packet.Size && entry < end && entry->Run == run; count++, entry++)
                {
                    work->Corners[count] = (ulong)entry->A;
                    work->Corners[count + Packet.Size] = (ulong)entry->B;
                    work->Corners[count + 2 * Packet.Size] = (ulong)entry->C;
                    Prefetch(entry + PrefetchDistance < end ? entry + PrefetchDistance : entry);
                }

                work->TriangleCount = count;
            }
        }
    }

    /// <summary>Paints the triangles that are waiting for their packet to fill.</summary>
    [MethodImpl(Compile.Inline)]
    public void End()
    {
        if (_work->TriangleCount > 0)
        {
            _stages.PaintTriangles(_work);
            _work->TriangleCount = 0;
        }
    }

    public void Dispose() => _scratch.Dispose();

    /// <summary>Starts fetching the data of a later entry, which another core may have written.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Prefetch(BinEntry* entry)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(entry->A);
            Sse.Prefetch0(entry->C);
        }
    }
}
