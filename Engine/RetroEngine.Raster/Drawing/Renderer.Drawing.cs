using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

public sealed unsafe partial class Renderer
{
    private const int SpritesPerItem = 256;

    /// <summary>
    /// The draw that immediate primitives join for as long as nothing but vertices and materials change.
    /// </summary>
    private DrawCall* _openDraw;
    private int _firstVertex;
    private int _material;
    private int _firstMaterial;
    private VertexAttributes _immediateAttributes;

    /// <summary>The colour of vertices that have none of their own.</summary>
    public Vector4 Color
    {
        get => _current.Color;
        set => _current.Color = value;
    }

    /// <summary>The normal of vertices that have none of their own.</summary>
    public Vector3 Normal
    {
        get => _current.Normal;
        set => _current.Normal = value;
    }

    /// <summary>The texture coordinates (u, v, r, q) of vertices that have none of their own.</summary>
    public Vector4 TexCoord
    {
        get => _current.TexCoord;
        set
        {
            _current.TexCoord = value;
            _immediateAttributes |= value.W == 1 ? 0 : VertexAttributes.Projective;
        }
    }

    /// <summary>Whether a primitive has begun and not yet ended.</summary>
    internal bool IsInPrimitive => _primitive is not null;

    /// <summary>Draws a mesh.</summary>
    [MethodImpl(Compile.Hot)]
    public void Draw(Mesh mesh)
    {
        ArgumentNullException.ThrowIfNull(mesh);
        StartDraw();
        var geometry = mesh.Geometry;
        _queue.Use(mesh, this);
        for (int kinds = mesh.Kinds; kinds != 0; kinds &= kinds - 1)
        {
            _compiler.Update((PrimitiveKind)BitOperations.TrailingZeroCount(kinds), mesh.Attributes);
        }

        CloseOpenDraw();
        var draw = _compiler.NewDraw(mesh.Attributes);
        draw->Vertices = geometry.FirstVertex;
        draw->Primitives = geometry.FirstPrimitive;
        for (int i = 0; i < geometry.ClusterCount; i++)
        {
            _queue.Add(WorkKind.Cluster, geometry.FirstCluster + i, draw);
        }

        _primitives += geometry.PrimitiveCount;
        Recorder?.Draw(mesh);
    }

    /// <summary>Draws a display list.</summary>
    public void Draw(DisplayList list)
    {
        ArgumentNullException.ThrowIfNull(list);
        list.Run(this);
    }

    /// <summary>Draws vertices by index, or in order without indices. They are copied at once.</summary>
    /// <remarks>An empty span of indices counts as none, and so draws every vertex.</remarks>
    /// <exception cref="ArgumentException">An index names no vertex.</exception>
    [MethodImpl(Compile.Hot)]
    public void Draw(PrimitiveType type, VertexArrays vertices, ReadOnlySpan<int> indices = default)
    {
        Arguments.RequireKnown(type);
        if (indices.IsEmpty)
        {
            DrawRange(type, vertices, 0, vertices.Count);
            return;
        }

        StartDraw();
        var start = PrepareOpenDraw(type, vertices.Attributes);
        _queue.Geometry.AddIndexed(type, vertices, indices, _current);
        QueueNewClusters(start);
    }

    /// <summary>Draws upright rectangles of the texture, ignoring the matrices, lighting, fog and depth.</summary>
    [MethodImpl(Compile.Hot)]
    public void DrawSprites(ReadOnlySpan<SpriteQuad> sprites)
    {
        StartDraw();
        CloseOpenDraw();
        ushort state = _compiler.SpriteState();
        var copy = _queue.Memory.Allocate<SpriteQuad>(sprites.Length);
        sprites.CopyTo(new Span<SpriteQuad>(copy, sprites.Length));
        for (int first = 0; first < sprites.Length; first += SpritesPerItem)
        {
            _queue.Add(WorkKind.Sprites, copy + first, null, Math.Min(SpritesPerItem, sprites.Length - first), state);
        }

        _primitives += 2 * sprites.Length;
        Recorder?.DrawSprites(sprites);
    }

    /// <summary>Starts a primitive. Until <see cref="End"/>, other drawing and reading the target throw.</summary>
    [MethodImpl(Compile.Hot)]
    public void Begin(PrimitiveType type)
    {
        Arguments.RequireKnown(type);
        StartDraw();
        _primitive = type;
        _firstVertex = _queue.Geometry.VertexCount;
        _firstMaterial = _material;
        _immediateAttributes = _current.TexCoord.W == 1 ? 0 : VertexAttributes.Projective;
    }

    /// <summary>Adds a vertex with the current attributes; throws unless a primitive has begun.</summary>
    [MethodImpl(Compile.Inline)]
    public void Vertex(Vector3 position) => Vertex(new Vector4(position, 1));

    /// <summary>Sets the current texture coordinates and adds a vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void Vertex(Vector3 position, Vector2 texCoord)
    {
        TexCoord = new Vector4(texCoord, 0, 1);
        Vertex(position);
    }

    /// <summary>Adds a vertex in homogeneous coordinates.</summary>
    [MethodImpl(Compile.Inline)]
    public void Vertex(Vector4 position)
    {
        if (_primitive is null)
        {
            ThrowNotBegun();
        }

        // Field by field: one wide copy would stall on the narrow writes that have just set them.
        ref var vertex = ref _queue.Geometry.AddVertex();
        vertex.Position = position;
        vertex.Normal = _current.Normal;
        vertex.Material = _material;
        vertex.Color = _current.Color;
        vertex.TexCoord = _current.TexCoord;
    }

    /// <summary>Ends the primitive, and draws it with the settings as they now are.</summary>
    [MethodImpl(Compile.Hot)]
    public void End()
    {
        if (_primitive is not { } type)
        {
            ThrowNotBegun();
            return;
        }

        _primitive = null;
        CommitMaterial();
        var start = PrepareOpenDraw(type, _immediateAttributes);
        _openDraw->MaterialsVary |= _firstMaterial != _material;
        _queue.Geometry.Join(type, _firstVertex);
        QueueNewClusters(start);
    }

    [MethodImpl(Compile.Hot)]
    internal void DrawRange(PrimitiveType type, scoped in VertexArrays vertices, int first, int count)
    {
        Arguments.RequireRange(first, count, vertices.Count);
        StartDraw();
        var start = PrepareOpenDraw(type, vertices.Attributes);
        int firstVertex = _queue.Geometry.VertexCount;
        _queue.Geometry.AddVertices(vertices, first, count, _current);
        _queue.Geometry.Join(type, firstVertex);
        QueueNewClusters(start);
    }

    private static void ThrowNotBegun() =>
        throw new InvalidOperationException("no primitive has begun: begin one first");

    [MethodImpl(Compile.Inline)]
    private void StartDraw()
    {
        StartWork();
        _draws++;
    }

    [MethodImpl(Compile.Inline)]
    private void StartWork()
    {
        RequireReady();
        if (_queue.IsFull)
        {
            Finish();
        }

        Recorder?.CatchUp();
        _queue.Use(_target, this);
        CommitMaterial();
    }

    [MethodImpl(Compile.Inline)]
    private void CommitMaterial()
    {
        if ((_changes & Changes.Material) != 0)
        {
            _changes &= ~Changes.Material;
            _material = _queue.AddMaterials(_state.FrontMaterial, _state.BackMaterial);
        }

        _current.Material = _material;
    }

    private void CloseOpenDraw() => _openDraw = null;

    [MethodImpl(Compile.Inline)]
    private (int Cluster, int Primitive) PrepareOpenDraw(PrimitiveType type, VertexAttributes attributes)
    {
        if (_compiler.Update(Topology.KindOf(type), attributes) || ModelView.Changed || _openDraw is null)
        {
            ModelView.Changed = false;
            _openDraw = _compiler.NewDraw(VertexAttributes.All);
            _queue.Geometry.CloseCluster();
        }

        _openDraw->MaterialsVary |= _openDraw->Current.Material != _material;
        return (_queue.Geometry.ClusterCount, _queue.Geometry.PrimitiveCount);
    }

    [MethodImpl(Compile.Inline)]
    private void QueueNewClusters((int Cluster, int Primitive) start)
    {
        var geometry = _queue.Geometry;
        for (int i = start.Cluster; i < geometry.ClusterCount; i++)
        {
            _queue.Add(WorkKind.Cluster, null, _openDraw, i);
        }

        _primitives += geometry.PrimitiveCount - start.Primitive;
        Recorder?.Draw(geometry, start.Primitive, _queue.Materials);
    }
}
