using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Packs primitives into clusters, in order: once for a mesh, and every frame for other geometry.</summary>
/// <param name="memory">Where its arrays lie, or null for the managed heap.</param>
internal sealed unsafe class ClusterList(Arena? memory = null)
{
    /// <summary>Adding this to a primitive's word moves each of its three corners on by one.</summary>
    private const uint EachCorner = 0x010101;

    private GrowingArray<InputVertex> _vertices = new(memory);
    private GrowingArray<uint> _primitives = new(memory);
    private GrowingArray<Cluster> _clusters = new(memory);
    private GrowingArray<InputVertex> _longRun = new(memory);
    private GrowingArray<int> _longRunIndices = new(memory);

    /// <summary>For each source vertex, where its latest copy lies, counted from <see cref="_epoch"/>.</summary>
    private GrowingArray<long> _copies = new(memory);
    private long _epoch = 1;
    private bool _open;

    public Span<InputVertex> Vertices => _vertices.Slice(0, VertexCount);

    public Span<Cluster> Clusters => _clusters.Slice(0, ClusterCount);

    /// <summary>Where the arrays start, until more is added.</summary>
    public InputVertex* FirstVertex => _vertices.Start;

    public uint* FirstPrimitive => _primitives.Start;

    public Cluster* FirstCluster => _clusters.Start;

    public int VertexCount { get; private set; }

    public int PrimitiveCount { get; private set; }

    public int ClusterCount { get; private set; }

    /// <summary>When set, gets the source index of each vertex that <see cref="AddIndexed"/> copies.</summary>
    public List<int>? Origins { get; init; }

    /// <summary>
    /// Whether every call of <see cref="AddIndexed"/> reads the same vertices, so that they can share copies.
    /// </summary>
    public bool HasOneSource { get; init; }

    private ref Cluster Last => ref _clusters[ClusterCount - 1];

    public void Clear()
    {
        _epoch += VertexCount;
        VertexCount = 0;
        PrimitiveCount = 0;
        ClusterCount = 0;
        _open = false;
    }

    /// <summary>Makes the next primitive start a cluster.</summary>
    public void CloseCluster() => _open = false;

    [MethodImpl(Compile.Inline)]
    public ref InputVertex AddVertex()
    {
        _vertices.Reserve(VertexCount + 1);
        return ref _vertices[VertexCount++];
    }

    [MethodImpl(Compile.Hot)]
    public void AddVertices<TSource>(scoped in TSource source, int first, int count, in InputVertex defaults)
        where TSource : IVertexSource, allows ref struct
    {
        _vertices.Reserve(VertexCount + count);
        var from = source;
        var added = _vertices.Slice(VertexCount, count);
        var given = defaults;
        for (int i = 0; i < added.Length; i++)
        {
            added[i] = given;
            from.Read(first + i, ref added[i]);
        }

        VertexCount += count;
    }

    /// <summary>Joins up the vertices from <paramref name="first"/> to the last one added.</summary>
    [MethodImpl(Compile.Hot)]
    public void Join(PrimitiveType type, int first)
    {
        int length = VertexCount - first;
        if (length > Cluster.MaxVertices && Topology.ReturnsToStart(type))
        {
            JoinLongRun(type, first);
            return;
        }

        int count = Topology.Count(type, length);
        if (count == 0)
        {
            return;
        }

        // One spare word, because a run is written in pairs.
        _primitives.Reserve(PrimitiveCount + count + 1);
        var kind = Topology.KindOf(type);
        bool fits = Accepts(kind)
            && VertexCount - Last.FirstVertex <= Cluster.MaxVertices
            && Last.PrimitiveCount + count <= Cluster.MaxPrimitives;
        if (!fits)
        {
            Open(kind, first);
        }

        if (Topology.ReturnsToStart(type))
        {
            JoinFanOrLoop(type, first, count);
        }
        else
        {
            JoinListOrStrip(type, first, count);
        }
    }

    /// <summary>Adds primitives by index, copying each vertex once for each cluster that uses it.</summary>
    [MethodImpl(Compile.Hot)]
    public void AddIndexed<TSource>(
        PrimitiveType type, scoped in TSource source, ReadOnlySpan<int> indices, in InputVertex defaults)
        where TSource : IVertexSource, allows ref struct
    {
        var from = source;
        Arguments.RequireIndices(indices, from.Count);
        _copies.Reserve(from.Count);
        int count = Topology.Count(type, indices.Length);
        _primitives.Reserve(PrimitiveCount + count);
        var kind = Topology.KindOf(type);
        long fresh = _epoch + (HasOneSource && _open ? Last.FirstVertex : VertexCount);
        for (int i = 0; i < count; i++)
        {
            if (!Accepts(kind)
                || VertexCount - Last.FirstVertex > Cluster.MaxVertices - 3
                || Last.PrimitiveCount == Cluster.MaxPrimitives)
            {
                Open(kind, VertexCount);
                fresh = _epoch + VertexCount;
            }

            ref var cluster = ref Last;
            var (a, b, c, flags) = Topology.Piece(type, i, count);
            a = Copy(ref from, indices[a], fresh, defaults) - cluster.FirstVertex;
            b = Copy(ref from, indices[b], fresh, defaults) - cluster.FirstVertex;
            c = Copy(ref from, indices[c], fresh, defaults) - cluster.FirstVertex;
            _primitives[PrimitiveCount++] = Pack(a, b, c, flags);
            Extend(ref cluster, VertexCount - cluster.FirstVertex, PrimitiveCount);
        }
    }

    /// <summary>The primitives from one on, with their corners as indices into all the vertices.</summary>
    public IEnumerable<Piece> Pieces(int firstPrimitive)
    {
        for (int number = 0; number < ClusterCount; number++)
        {
            var cluster = _clusters[number];
            int end = cluster.FirstPrimitive + cluster.PrimitiveCount;
            for (int i = Math.Max(firstPrimitive, cluster.FirstPrimitive); i < end; i++)
            {
                uint word = _primitives[i];
                int first = cluster.FirstVertex;
                yield return new Piece(
                    cluster.Kind,
                    first + (byte)word,
                    first + (byte)(word >> 8),
                    first + (byte)(word >> 16),
                    (PrimitiveFlags)(word >> 24));
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private static uint Pack(int a, int b, int c, PrimitiveFlags flags) =>
        (uint)(a | b << 8 | c << 16 | (int)flags << 24);

    [MethodImpl(Compile.Inline)]
    private static uint Pack((int A, int B, int C, PrimitiveFlags Flags) piece) =>
        Pack(piece.A, piece.B, piece.C, piece.Flags);

    [MethodImpl(Compile.Inline)]
    private static void Extend(ref Cluster cluster, int vertexCount, int primitiveEnd)
    {
        cluster.VertexCount = vertexCount;
        cluster.PrimitiveCount = primitiveEnd - cluster.FirstPrimitive;
    }

    [MethodImpl(Compile.Inline)]
    private bool Accepts(PrimitiveKind kind) => _open && Last.Kind == kind;

    [MethodImpl(Compile.Hot)]
    private void Open(PrimitiveKind kind, int firstVertex)
    {
        _clusters.Reserve(ClusterCount + 1);
        ClusterCount++;
        _open = true;
        Last = new Cluster { Kind = kind, FirstVertex = firstVertex, FirstPrimitive = PrimitiveCount };
    }

    [MethodImpl(Compile.Inline)]
    private void JoinFanOrLoop(PrimitiveType type, int first, int count)
    {
        ref var cluster = ref Last;
        int offset = first - cluster.FirstVertex;
        for (int i = 0; i < count; i++)
        {
            var (a, b, c, flags) = Topology.Piece(type, i, count);
            _primitives[PrimitiveCount++] = Pack(a + offset, b + offset, c + offset, flags);
        }

        Extend(ref cluster, VertexCount - cluster.FirstVertex, PrimitiveCount);
    }

    /// <summary>These repeat every two pieces, so each word is the one two before with its corners moved on.</summary>
    [MethodImpl(Compile.Inline)]
    private void JoinListOrStrip(PrimitiveType type, int first, int count)
    {
        uint even = Pack(Topology.Piece(type, 0, count));
        uint odd = Pack(Topology.Piece(type, 1, count));
        int advance = Topology.Piece(type, 2, count).C - Topology.Piece(type, 0, count).C;
        bool fitsOneCluster = VertexCount - first <= Cluster.MaxVertices;
        int perCluster = fitsOneCluster ? count : Topology.Count(type, Cluster.MaxVertices) & ~1;
        uint continues = type == PrimitiveType.LineStrip ? Pack(0, 0, 0, PrimitiveFlags.ContinuesLine) : 0;
        for (int done = 0; done < count; done += perCluster)
        {
            if (done > 0)
            {
                Open(Last.Kind, first);
            }

            ref var cluster = ref Last;
            int pieces = Math.Min(perCluster, count - done);
            uint moved = (uint)(first - cluster.FirstVertex) * EachCorner;
            var words = _primitives.Slice(PrimitiveCount, pieces + 1);
            for (int i = 0; i < pieces; i += 2, moved += (uint)advance * EachCorner)
            {
                words[i] = (even + moved) | (done + i > 0 ? continues : 0);
                words[i + 1] = odd + moved;
            }

            PrimitiveCount += pieces;
            Extend(ref cluster, Math.Min(Cluster.MaxVertices, VertexCount - cluster.FirstVertex), PrimitiveCount);
            first += pieces / 2 * advance;
        }
    }

    [MethodImpl(Compile.Inline)]
    private int Copy<TSource>(scoped ref TSource source, int index, long fresh, in InputVertex defaults)
        where TSource : IVertexSource, allows ref struct
    {
        ref long copy = ref _copies[index];
        if (copy < fresh)
        {
            copy = _epoch + VertexCount;
            ref var vertex = ref AddVertex();
            vertex = defaults;
            source.Read(index, ref vertex);
            Origins?.Add(index);
        }

        return (int)(copy - _epoch);
    }

    /// <summary>Re-adds a fan or loop that is too long for one cluster, so that each gets the first vertex.</summary>
    private void JoinLongRun(PrimitiveType type, int first)
    {
        int length = VertexCount - first;
        _longRun.Reserve(length);
        _longRunIndices.Reserve(length);
        var vertices = _longRun.Slice(0, length);
        var indices = _longRunIndices.Slice(0, length);
        _vertices.Slice(first, length).CopyTo(vertices);
        for (int i = 0; i < length; i++)
        {
            indices[i] = i;
        }

        VertexCount = first;
        AddIndexed(type, new VertexSpan(vertices), indices, default);
    }
}
