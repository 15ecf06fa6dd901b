using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Keeps what is made from one mesh when first needed: finer meshes, its flat faces and its edges.</summary>
internal sealed class MeshVariants(MeshGeometry source)
{
    // Lengths are rounded to powers of two, so that a mesh has few finer forms.
    private const int MinExponent = -20;
    private const int MaxExponent = 40;

    private readonly Dictionary<int, MeshGeometry> _finer = [];
    private readonly FlatFace?[] _faces = new FlatFace?[(int)MeshFace.Back + 1];

    /// <summary>Its edges as lines; null without triangles.</summary>
    public Mesh? Edges => source.Indices.IsEmpty ? null : field ??= MeshEdges.Of(source);

    /// <summary>Its one flat face that is no side of the bounding box, such as a ramp's; it may be empty.</summary>
    public FlatFace Slope => field ??= FlatFace.SlopeOf(source);

    /// <summary>The triangles that lie in a side of the bounding box and face out of it; there may be none.</summary>
    public FlatFace Side(MeshFace side) => _faces[(int)side] ??= FlatFace.SideOf(source, side);

    /// <summary>The mesh with its long edges halved until none is much longer than a length.</summary>
    public MeshGeometry Finer(float length) => Finer(Math.Clamp(MathF.ILogB(length), MinExponent, MaxExponent));

    private MeshGeometry Finer(int exponent)
    {
        if (exponent > MaxExponent)
        {
            return source;
        }

        if (!_finer.TryGetValue(exponent, out var finer))
        {
            finer = new MeshSubdivider(source, maxEdge: MathF.ScaleB(3, exponent)).TryRun() ?? Finer(exponent + 1);
            _finer[exponent] = finer;
        }

        return finer;
    }
}
