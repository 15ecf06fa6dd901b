using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Geometry that is prepared once and drawn many times; its parts that are out of view cost little.</summary>
public sealed class Mesh : RenderResource
{
    private readonly int _sourceCount;

    /// <summary>Makes a mesh from vertices and indices into them; without indices they are used in order.</summary>
    /// <exception cref="ArgumentException">An index names no vertex.</exception>
    public Mesh(PrimitiveType type, VertexArrays vertices, ReadOnlySpan<int> indices = default)
    {
        Arguments.RequireKnown(type);
        _sourceCount = vertices.Count;
        Attributes = vertices.Attributes;
        Geometry = new ClusterList { Origins = [] };
        if (indices.IsEmpty)
        {
            indices = Enumerable.Range(0, vertices.Count).ToArray();
        }

        Geometry.AddIndexed(type, vertices, indices, InputVertex.Default);
        Measure();
    }

    internal Mesh(ClusterList geometry, VertexAttributes attributes)
    {
        Geometry = geometry;
        Attributes = attributes;
        Measure();
    }

    /// <summary>The lowest corner of the box around the vertices that are drawn.</summary>
    public Vector3 Min { get; private set; }

    /// <summary>The highest corner of the box around the vertices that are drawn.</summary>
    public Vector3 Max { get; private set; }

    /// <summary>The number of triangles, lines or points.</summary>
    public int PrimitiveCount => Geometry.PrimitiveCount;

    internal ClusterList Geometry { get; }

    internal VertexAttributes Attributes { get; private set; }

    /// <summary>A bit for each <see cref="PrimitiveKind"/> in the mesh.</summary>
    internal int Kinds { get; private set; }

    /// <summary>
    /// Replaces the positions, and any other arrays given, keeping the indices. It allocates nothing.
    /// </summary>
    /// <exception cref="ArgumentException">The number of vertices has changed.</exception>
    public void Update(VertexArrays vertices)
    {
        if (vertices.Count != _sourceCount)
        {
            throw new ArgumentException($"the mesh has {_sourceCount} vertices, not {vertices.Count}; make a new mesh");
        }

        BeginChange();
        Attributes |= vertices.Attributes;
        Reread(vertices);
        Measure();
    }

    [MethodImpl(Compile.Hot)]
    private void Reread<TSource>(TSource source)
        where TSource : IVertexSource, allows ref struct
    {
        var origins = Geometry.Origins!;
        var vertices = Geometry.Vertices;
        for (int i = 0; i < origins.Count; i++)
        {
            source.Read(origins[i], ref vertices[i]);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void Measure()
    {
        var vertices = Geometry.Vertices;
        Min = Max = vertices.IsEmpty ? Vector3.Zero : vertices[0].Position.AsVector3();
        foreach (ref var cluster in Geometry.Clusters)
        {
            var low = new Vector4(float.PositiveInfinity);
            var high = -low;
            foreach (ref var vertex in vertices.Slice(cluster.FirstVertex, cluster.VertexCount))
            {
                low = Vector4.Min(low, vertex.Position);
                high = Vector4.Max(high, vertex.Position);
            }

            Kinds |= 1 << (int)cluster.Kind;
            cluster.Center = ((low + high) / 2).AsVector3();
            cluster.Extent = ((high - low) / 2).AsVector3();
            cluster.HasBounds = low.W == 1 && high.W == 1;
            Min = Vector3.MinNumber(Min, low.AsVector3());
            Max = Vector3.MaxNumber(Max, high.AsVector3());
        }
    }
}
