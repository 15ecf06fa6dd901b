using System.Runtime.CompilerServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// The quads of one picture in screen pixels, as runs that each have one owner, brush and place in the order.
/// </summary>
internal sealed class QuadList
{
    // Bounds the memory that content can take by repeating things; what comes after is not drawn.
    private const int MaxQuads = 1 << 20;

    private readonly FrameList<Brush> _brushes = new();
    private readonly FrameList<Run> _runs = new();
    private readonly FrameList<SortKey> _keys = new();
    private readonly FrameList<SpriteQuad> _upright = new();
    private readonly FrameList<TurnedQuad> _turned = new();
    private readonly KeySorter _sorter = new();
    private readonly QuadBatch _batch = new();
    private SortKey _key;
    private Entity _owner;
    private bool _isRunOpen;

    public int Count => _upright.Count + _turned.Count;

    public bool IsFull => Count >= MaxQuads;

    public void Clear()
    {
        // A texture that nothing draws any more must not be kept alive from here.
        _brushes.Span.Clear();
        _brushes.Clear();
        _runs.Clear();
        _keys.Clear();
        _upright.Clear();
        _turned.Clear();
        Begin(default, default);
    }

    /// <summary>
    /// Says whose the next quads are, and where they come in the order. Equal keys keep their sequence.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(Entity owner, in SortKey key)
    {
        _owner = owner;
        _key = key;
        _isRunOpen = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Brush brush, in SpriteQuad quad)
    {
        if (!IsFull)
        {
            Extend(brush, _upright.Count);
            _upright.Add() = quad;
        }
    }

    public void Add(in Brush brush, in TurnedQuad quad)
    {
        if (!IsFull)
        {
            Extend(brush, _turned.Count);
            _turned.Add() = quad;
        }
    }

    /// <summary>Draws everything into the renderer's viewport, and leaves its state as it was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Submit(Renderer renderer)
    {
        if (_runs.Count == 0)
        {
            return;
        }

        _batch.Begin(renderer);
        var order = _sorter.Sort(_keys.Span);
        for (int i = 0; i < order.Length;)
        {
            // Runs that were recorded in their order already lie side by side.
            var run = _runs[order[i].Run];
            for (i++; i < order.Length && Continues(order[i - 1].Run, order[i].Run); i++)
            {
                run.Count += _runs[order[i].Run].Count;
            }

            if (IsTurned(run))
            {
                _batch.Add(_brushes[run.Brush], _turned.Span.Slice(run.Start, run.Count));
            }
            else
            {
                _batch.Add(_brushes[run.Brush], _upright.Span.Slice(run.Start, run.Count));
            }
        }

        _batch.End();
    }

    /// <summary>The owner of the topmost quad over a point, or null.</summary>
    public Entity OwnerAt(Vector2 point)
    {
        var order = _sorter.Sort(_keys.Span);
        for (int i = order.Length - 1; i >= 0; i--)
        {
            ref var run = ref _runs[order[i].Run];
            for (int quad = run.Start; quad < run.Start + run.Count; quad++)
            {
                if (IsTurned(run) ? _turned[quad].Contains(point) : Bounds(run, quad).Contains(point))
                {
                    return run.Owner;
                }
            }
        }

        return default;
    }

    /// <summary>The rectangle around an owner's quads, if it has any.</summary>
    public Rect? BoundsOf(Entity owner)
    {
        Rect? bounds = null;
        foreach (ref var run in _runs.Span)
        {
            for (int quad = run.Start; run.Owner == owner && quad < run.Start + run.Count; quad++)
            {
                bounds = bounds?.Union(Bounds(run, quad)) ?? Bounds(run, quad);
            }
        }

        return bounds;
    }

    private bool Continues(int run, int next) => next == run + 1 && _runs[next].Brush == _runs[run].Brush;

    private bool IsTurned(in Run run) => _brushes[run.Brush].IsTurned;

    private Rect Bounds(in Run run, int quad) =>
        IsTurned(run) ? _turned[quad].Bounds : new Rect(_upright[quad].Position, _upright[quad].Size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Extend(in Brush brush, int start)
    {
        if (_brushes.Count == 0 || !_brushes[_brushes.Count - 1].Matches(brush))
        {
            _brushes.Add() = brush;
        }
        else if (_isRunOpen)
        {
            _runs[_runs.Count - 1].Count++;
            return;
        }

        _keys.Add() = _key with { Run = _runs.Count };
        _runs.Add() = new Run { Brush = _brushes.Count - 1, Owner = _owner, Start = start, Count = 1 };
        _isRunOpen = true;
    }

    private struct Run
    {
        public int Brush;
        public Entity Owner;
        public int Start;
        public int Count;
    }
}
