using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RetroEngine.Raster;

/// <summary>The vector stages at one width. Every width gives the same bits.</summary>
internal abstract unsafe class VectorStages
{
    /// <summary>The widths that this CPU can run, best first.</summary>
    public static IEnumerable<VectorStages> Supported
    {
        get
        {
            if (Vector512.IsHardwareAccelerated && Avx512BW.IsSupported)
            {
                yield return new Simd512.Stages();
            }

            if (Avx2.IsSupported)
            {
                yield return new Simd256.Stages();
            }

            yield return new Simd128.Stages();
        }
    }

    public abstract int BlockWidth { get; }

    /// <summary>Takes a cluster's positions to the window, and finds their clip codes.</summary>
    public abstract void Project(ClusterWork* work);

    /// <summary>Finds the triangles that may cover a pixel, and returns the sides that they may show.</summary>
    public abstract Faces Cull(ClusterWork* work);

    /// <summary>Works out the colours and the other attributes of a cluster's vertices.</summary>
    public abstract void Shade(ClusterWork* work, bool back);

    public abstract void PaintTriangles(PaintWork* work);

    public abstract void PaintRectangle(PaintWork* work, RowRectangle* rectangle);

    /// <summary>Compiles every stage now, rather than when a frame first needs it.</summary>
    public abstract void Precompile();
}
