using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// A fixed-function renderer: set state, draw, then read the target. Draws are queued and painted on all threads when
/// their result is needed. One thread at a time may use a renderer and the things that it draws.
/// </summary>
public sealed partial class Renderer : IDisposable
{
    /// <summary>The most states that can be saved at once.</summary>
    public const int MaxSavedStates = 64;

    private const int UsualSavedStates = 16;

    private readonly Stack<(RenderState State, InputVertex Current)> _savedStates = new(UsualSavedStates);
    private readonly DrawQueue _queue = new();
    private readonly StateCompiler _compiler;
    private readonly Pipeline _pipeline;
    private RenderState _state = new();
    private InputVertex _current = InputVertex.Default;
    private Changes _changes = Changes.All;
    private Framebuffer _target;
    private PrimitiveType? _primitive;
    private long _draws;
    private long _primitives;
    private long _triangles;
    private long _sprites;
    private long _passes;
    private bool _disposed;

    /// <summary>Makes a renderer that draws on a pool's threads, or without one on the caller's.</summary>
    public Renderer(Framebuffer target, WorkerPool? workers = null)
        : this(target, workers, VectorStages.Supported.First())
    {
    }

    internal Renderer(Framebuffer target, WorkerPool? workers, VectorStages stages)
    {
        ArgumentNullException.ThrowIfNull(target);
        Precompiler.Start();
        _compiler = new StateCompiler(this, _queue);
        _pipeline = new Pipeline(_queue, workers, stages);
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
    public RenderStatistics Statistics => new(_draws, _primitives, _triangles, _sprites, _passes);

    internal ref readonly RenderState State => ref _state;

    /// <summary>The attributes that the next vertex takes.</summary>
    internal ref readonly InputVertex Current => ref _current;

    internal PixelRect WritableArea => _state.Scissor?.Intersect(_target.Bounds) ?? _target.Bounds;

    /// <summary>Sets the statistics to zero.</summary>
    public void ResetStatistics() => _draws = _primitives = _triangles = _sprites = _passes = 0;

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

        var saved = _savedStates.Pop();
        _current = saved.Current;
        Restore(saved.State);
    }

    /// <summary>Returns every setting and the three current matrices to their first values.</summary>
    public void ResetState()
    {
        Restore(new RenderState { Viewport = _target.Bounds });
        _current = InputVertex.Default;
        ModelView.LoadIdentity();
        Projection.LoadIdentity();
        TextureMatrix.LoadIdentity();
    }

    /// <summary>Paints everything that is queued.</summary>
    [MethodImpl(Compile.Hot)]
    public void Finish()
    {
        RequireReady();
        try
        {
            if (_queue.ItemCount > 0)
            {
                var (triangles, rectangles) = _pipeline.Paint(_target);
                _triangles += triangles;
                _sprites += rectangles;
                _passes++;
            }
        }
        finally
        {
            _queue.Clear();
            _changes = Changes.All;
            CloseOpenDraw();
        }
    }

    /// <summary>Frees the renderer's working memory, dropping whatever is still queued.</summary>
    public void Dispose()
    {
        _disposed = true;
        _primitive = null;
        _queue.Dispose();
        _pipeline.Dispose();
    }

    /// <summary>Replaces every setting at once.</summary>
    internal void Restore(in RenderState state)
    {
        _state = state;
        _changes = Changes.All;
        if (_primitive is not null)
        {
            CommitMaterial();
            _immediateAttributes |= _current.TexCoord.W == 1 ? 0 : VertexAttributes.Projective;
        }
    }

    /// <summary>Returns and forgets what has changed, but for the material, which is queued on its own.</summary>
    [MethodImpl(Compile.Inline)]
    internal Changes TakeChanges()
    {
        var changes = _changes & ~Changes.Material;
        if (Projection.Changed | TextureMatrix.Changed)
        {
            changes |= Changes.Vertex;
            Projection.Changed = TextureMatrix.Changed = false;
        }

        if ((changes & Changes.Lights) != 0 && _state.LightsPixels)
        {
            changes |= Changes.Pixel;
        }

        _changes &= Changes.Material;
        return changes;
    }

    [MethodImpl(Compile.Inline)]
    private void RequireReady()
    {
        if (_disposed || _primitive is not null)
        {
            ThrowNotReady();
        }
    }

    private void ThrowNotReady()
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        throw new InvalidOperationException("a primitive has begun and not ended: end it before drawing anything else");
    }
}
