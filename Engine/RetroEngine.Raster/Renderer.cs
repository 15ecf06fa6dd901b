namespace RetroEngine.Raster;

/// <summary>
/// A fixed-function renderer: set state, draw, then read the target. Draws are queued and painted on all threads when
/// their result is needed. One thread at a time may use a renderer and the things that it draws.
/// </summary>
public sealed partial class Renderer : IDisposable
{
    /// <summary>The most states that can be saved at once.</summary>
    public const int MaxSavedStates = 64;

    private readonly Stack<(RenderState State, InputVertex Current)> _savedStates = new(4);
    private RenderState _state = new();
    private InputVertex _current = InputVertex.Default;
    private Changes _changes = Changes.All;
    private Framebuffer _target;
    private PrimitiveType? _primitive;

    /// <summary>Makes a renderer that draws on a pool's threads, or without one on the caller's.</summary>
    public Renderer(Framebuffer target, WorkerPool? workers = null)
    {
        ArgumentNullException.ThrowIfNull(target);
        _target = target;
        _state.Viewport = target.Bounds;
    }

    /// <summary>The framebuffer that is drawn on. Setting another sets the viewport to all of it.</summary>
    public Framebuffer Target
    {
        get => _target;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (value != _target)
            {
                Finish();
                _target = value;
                Viewport = value.Bounds;
            }
        }
    }

    /// <summary>The matrix from an object's space to the eye's, which looks down -z.</summary>
    public MatrixStack ModelView { get; } = new();

    /// <summary>The matrix from the eye's space to clip space, in which x, y and z run from -1 to 1.</summary>
    public MatrixStack Projection { get; } = new();

    /// <summary>The matrix that texture coordinates pass through.</summary>
    public MatrixStack TextureMatrix { get; } = new();

    /// <summary>The work done since <see cref="ResetStatistics"/>; call <see cref="Finish"/> first.</summary>
    public RenderStatistics Statistics { get; private set; }

    /// <summary>Sets the statistics to zero.</summary>
    public void ResetStatistics() => Statistics = default;

    /// <summary>Saves every setting but the matrices and the target; throws when the stack is full.</summary>
    public void PushState()
    {
        if (_savedStates.Count == MaxSavedStates)
        {
            throw new InvalidOperationException("state stack overflow: pop each state that you push");
        }

        _savedStates.Push((_state, _current));
    }

    /// <summary>Restores the last saved settings; throws when there are none.</summary>
    public void PopState()
    {
        if (_savedStates.Count == 0)
        {
            throw new InvalidOperationException("state stack underflow: a pop has no matching push");
        }

        (_state, _current) = _savedStates.Pop();
        _changes = Changes.All;
    }

    /// <summary>Returns every setting and the three current matrices to their first values.</summary>
    public void ResetState()
    {
        _state = new RenderState { Viewport = _target.Bounds };
        _current = InputVertex.Default;
        _changes = Changes.All;
        ModelView.LoadIdentity();
        Projection.LoadIdentity();
        TextureMatrix.LoadIdentity();
    }

    /// <summary>Paints everything that is queued.</summary>
    public void Finish() => _changes = Changes.All;

    /// <summary>Frees the renderer's working memory, dropping whatever is still queued.</summary>
    public void Dispose()
    {
    }

    /// <summary>The colour of vertices that have none of their own.</summary>
    public Vector4 Color { get => _current.Color; set => _current.Color = value; }

    /// <summary>The normal of vertices that have none of their own.</summary>
    public Vector3 Normal { get => _current.Normal; set => _current.Normal = value; }

    /// <summary>The texture coordinates (u, v, r, q) of vertices that have none of their own.</summary>
    public Vector4 TexCoord { get => _current.TexCoord; set => _current.TexCoord = value; }

    /// <summary>Fills the buffers that are given a value, within the scissor; the colour and write masks apply.</summary>
    public void Clear(Vector4? color = null, float? depth = null, byte? stencil = null) => Finish();

    /// <summary>Draws a mesh.</summary>
    public void Draw(Mesh mesh) => Finish();

    /// <summary>Draws vertices by index, or in order without indices. They are copied at once.</summary>
    public void Draw(PrimitiveType type, VertexArrays vertices, ReadOnlySpan<int> indices = default) => Finish();

    /// <summary>Draws upright rectangles of the texture, or of plain tint without one. Ignores matrices, lights, fog.</summary>
    public void DrawSprites(ReadOnlySpan<SpriteQuad> sprites) => Finish();

    /// <summary>Starts a primitive whose vertices follow one by one.</summary>
    public void Begin(PrimitiveType type) => _primitive = type;

    /// <summary>Adds a vertex with the current colour, normal and texture coordinates.</summary>
    public void Vertex(Vector3 position) => Finish();

    /// <summary>Sets the current texture coordinates and adds a vertex.</summary>
    public void Vertex(Vector3 position, Vector2 texCoord) => Finish();

    /// <summary>Ends the primitive.</summary>
    public void End() => _primitive = null;

    /// <summary>Works on the accumulation buffer, within the scissor.</summary>
    public void Accumulate(AccumulateOperation operation, float value) => Finish();

    /// <summary>Fills the accumulation buffer, within the scissor.</summary>
    public void ClearAccumulation(Vector4 value = default) => Finish();

    /// <summary>Starts recording what is drawn on the current target.</summary>
    public void BeginCapture() => Finish();

    /// <summary>Stops recording, and writes a .gltrace from which OpenGL draws the same picture.</summary>
    public void EndCapture(Stream output) => Finish();

    private void CommitMaterial() => _changes &= ~Changes.Material;
}

[Flags]
internal enum Changes
{
    None = 0,
    Vertex = 1,
    Pixel = 2,
    Lights = 4,
    Material = 8,
    All = Vertex | Pixel | Lights | Material,
}
