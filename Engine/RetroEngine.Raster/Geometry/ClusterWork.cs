using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>One thread's view of the cluster that it is transforming, and its working arrays.</summary>
internal unsafe struct ClusterWork
{
    // Clip codes. A vertex that is outside any of the others may not be drawn as it is.
    public const int OutsideGuardBand = 1;
    public const int OutsideNear = 2;
    public const int OutsideFar = 4;
    public const int OutsideFirstPlane = 8;

    // A triangle's verdict holds its first and last rows in 13 bits each, and these.
    public const int RowBits = 13;
    public const int IsBack = 1 << 26;
    public const int NeedsClipping = 1 << 27;

    /// <summary>The words of a lighting stage's surface, at the widest.</summary>
    public const int SurfaceWords = 24 * 16;

    public fixed float Surface[SurfaceWords];

    /// <summary>For each vertex: snapped x, snapped y, its clip code and a spare word.</summary>
    public fixed int Snapped[Cluster.MaxVertices * 4];

    /// <summary>Where every A, then every B, then every C lies among those, in multiples of 8 bytes.</summary>
    public fixed uint CornerIndices[3 * Cluster.MaxPrimitives];

    /// <summary>For each triangle, its corners in anticlockwise order.</summary>
    public fixed int Corners[Cluster.MaxPrimitives];
    public fixed int Verdicts[Cluster.MaxPrimitives];

    /// <summary>A bit for each triangle that may cover a pixel.</summary>
    public fixed ulong Survivors[Cluster.MaxPrimitives / 64];

    public Matrix4x4 ModelViewProjection;
    public Matrix4x4 NormalMatrix;

    /// <summary>The clip planes in the object's space.</summary>
    public ClipPlanes Planes;

    public DrawCall* Draw;
    public VertexState* State;
    public PixelState* FrontState;
    public MaterialPair* Materials;
    public InputVertex* Vertices;
    public uint* Primitives;
    public int VertexCount;
    public int PrimitiveCount;

    /// <summary>The transformed vertices, lit for front faces and for back faces.</summary>
    public byte* Front;
    public byte* Back;

    /// <summary>The planes that a vertex is outside.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly int ClipCodeOf(int vertex) => Snapped[vertex * 4 + 2];

    [MethodImpl(Compile.Hot)]
    public void Enter(DrawCall* draw)
    {
        Draw = draw;
        State = draw->State;
        ref var modelView = ref draw->ModelView;
        ModelViewProjection = PortableMath.Multiply(modelView, State->Projection);
        for (int i = 0; i < State->PlaneCount; i++)
        {
            Planes[i] = PortableMath.Transform(State->Planes[i], Matrix4x4.Transpose(modelView));
        }

        if (State->LightsVertices || State->LightsPixels || State->GeneratesTexCoords)
        {
            SetNormalMatrix(modelView);
        }
    }

    /// <summary>Whether all of a cluster's box is outside one plane of the view.</summary>
    [MethodImpl(Compile.Hot)]
    public readonly bool IsOutOfView(in Cluster cluster)
    {
        var m = Matrix4x4.Transpose(ModelViewProjection);
        var center = new Vector4(cluster.Center, 1);
        var extent = new Vector4(cluster.Extent, 0);

        // Wide lines and snapped vertices reach past their box, so the sides are tested only for plain triangles.
        bool sides = cluster.Kind == PrimitiveKind.Triangles && State->Fills && State->Snap == 0;
        if (Outside(m.W + m.Z, center, extent) || Outside(m.W - m.Z, center, extent))
        {
            return true;
        }

        return sides
            && (Outside(m.W + m.X, center, extent) || Outside(m.W - m.X, center, extent)
                || Outside(m.W + m.Y, center, extent) || Outside(m.W - m.Y, center, extent));
    }

    [MethodImpl(Compile.Inline)]
    private static bool Outside(Vector4 plane, Vector4 center, Vector4 extent)
    {
        // The margin covers rounding, so that a box is never dropped when a vertex of it would be kept.
        var terms = plane * center;
        terms += Vector4.Abs(plane) * extent * 1.001f + Vector4.Abs(terms) * 1e-5f;
        return terms.X + terms.Y + terms.Z + terms.W < 0;
    }

    /// <summary>Normals go by the transposed inverse, or as they are when there is no inverse.</summary>
    [MethodImpl(Compile.Inline)]
    private void SetNormalMatrix(in Matrix4x4 modelView)
    {
        bool isAffine = modelView.M14 == 0 && modelView.M24 == 0 && modelView.M34 == 0 && modelView.M44 == 1;
        if (isAffine)
        {
            SetAffineNormalMatrix(modelView);
        }
        else
        {
            PortableMath.TryInvert(modelView, out var inverse);
            NormalMatrix = Matrix4x4.Transpose(inverse);
        }

        if (State->Normals == NormalScaling.Rescale)
        {
            // OpenGL's factor: the one that brings the object's own z axis back to length 1.
            float scale = 1 / PortableMath.Length(NormalMatrix.Z.AsVector3());
            NormalMatrix.X *= scale;
            NormalMatrix.Y *= scale;
            NormalMatrix.Z *= scale;
        }
    }

    [MethodImpl(Compile.Inline)]
    private void SetAffineNormalMatrix(in Matrix4x4 modelView)
    {
        Vector3 x = modelView.X.AsVector3(), y = modelView.Y.AsVector3(), z = modelView.Z.AsVector3();
        Vector3 yz = PortableMath.Cross(y, z), zx = PortableMath.Cross(z, x), xy = PortableMath.Cross(x, y);
        float scale = 1 / PortableMath.Dot(x, yz);
        if (!float.IsFinite(scale))
        {
            NormalMatrix = Matrix4x4.Identity;
            return;
        }

        NormalMatrix.X = new Vector4(yz * scale, 0);
        NormalMatrix.Y = new Vector4(zx * scale, 0);
        NormalMatrix.Z = new Vector4(xy * scale, 0);
    }
}
