using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>One thread's view of the band that it is painting, and the arrays that its stages hand on.</summary>
internal unsafe struct PaintWork
{
    /// <summary>The pixels that are shaded together; their arrays fit the fastest cache.</summary>
    public const int BatchPixels = 512;

    /// <summary>The widest triangle, in blocks, that is covered by testing every block of its box.</summary>
    public const int MaxColumns = 8;

    public const int MaxBandRows = 1 << Bins.MaxBandShift;
    public const int MaxBoxBlocks = MaxColumns * MaxBandRows / 2;
    public const int MaxBlocks = 2 * MaxBoxBlocks;
    public const int DitherPitch = 4 + 16;

    // Vector arrays come first, so that each starts on a cache line.
    public fixed float Setup[Packet.Words];
    public fixed float Surface[ClusterWork.SurfaceWords];
    public fixed float WeightB[BatchPixels];
    public fixed float WeightC[BatchPixels];

    /// <summary>For each block of a batch, a vector of red and blue and then one of green and alpha.</summary>
    public fixed int Colors[2 * BatchPixels];
    public fixed int Texels[2 * BatchPixels];
    public fixed int Speculars[2 * BatchPixels];

    /// <summary>Texture reads, for the nearer mipmap level and then the farther: addresses, then fractions.</summary>
    public fixed int Taps[4 * BatchPixels];
    public fixed int FarTexels[2 * BatchPixels];
    public fixed int FarShares[BatchPixels];

    /// <summary>Blocks that may be covered: a place among the boxes, and a triangle in the upper half.</summary>
    public fixed int Candidates[MaxBlocks + 16];

    /// <summary>For each width of box, its blocks in order, placed as if the first were at zero.</summary>
    public fixed float BoxX[MaxColumns * MaxBoxBlocks];
    public fixed float BoxY[MaxColumns * MaxBoxBlocks];
    public fixed int BoxOffset[MaxColumns * MaxBoxBlocks];

    /// <summary>For each row of a large triangle, its first column and the one past its last.</summary>
    public fixed double SpanStart[MaxBandRows + 8];
    public fixed double SpanEnd[MaxBandRows + 8];

    public fixed int BlockStorage[(MaxBlocks + 1) * 4];

    /// <summary>The block of the batch that each read of the farther level belongs to.</summary>
    public fixed int FarBlocks[BatchPixels / 4];

    /// <summary>The addresses of the packet's corners: all the As, then the Bs, then the Cs.</summary>
    public fixed ulong Corners[3 * Packet.Size];

    /// <summary>
    /// The 4x4 dither pattern in both halves of a word, with each row repeated to the length of a vector.
    /// </summary>
    public fixed uint DitherRows[4 * DitherPitch];

    public Occlusion Occlusion;
    public PixelState* State;
    public uint* Color;
    public uint* DepthStencil;
    public int Width;
    public int Height;
    public int Stride;
    public int BandBottom;
    public int BandTop;
    public int TriangleCount;
    public int BlockCount;

    /// <summary>Whether the packet's attributes are set up, which waits until a pixel needs them.</summary>
    public bool HasAttributes;

    /// <summary>Whether the colour varies across any triangle of the packet.</summary>
    public bool IsSmooth;

    /// <summary>Whether any corner of the packet has a w other than 1.</summary>
    public bool HasPerspective;

    [MethodImpl(Compile.Inline)]
    public uint* DitherAt(int x, int y) => (uint*)Unsafe.AsPointer(ref DitherRows[(y & 3) * DitherPitch + (x & 3)]);

    public void SetDitherRows()
    {
        ReadOnlySpan<byte> order = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
        for (int i = 0; i < 4 * DitherPitch; i++)
        {
            // Each threshold is in the middle of its sixteenth of a level.
            int rank = order[i / DitherPitch * 4 + i % 4];
            int threshold = ((2 * rank + 1) << DitherSteps.FractionBits) / 32;
            DitherRows[i] = (uint)threshold * 0x10001;
        }
    }

    public void SetBoxes(int blockWidth)
    {
        for (int columns = 1; columns <= MaxColumns; columns++)
        {
            for (int i = 0; i < MaxBoxBlocks; i++)
            {
                int x = i % columns * blockWidth;
                int y = i / columns * 2;
                int at = (columns - 1) * MaxBoxBlocks + i;
                BoxX[at] = x;
                BoxY[at] = y;
                BoxOffset[at] = y * Stride + x;
            }
        }
    }
}
