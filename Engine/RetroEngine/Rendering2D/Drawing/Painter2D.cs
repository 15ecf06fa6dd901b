using System.Runtime.CompilerServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Takes what a node draws in its own pixels, and records it transformed, rounded, tinted and culled.
/// </summary>
internal sealed partial class Painter2D
{
    /// <summary>The most copies, letters, tiles and points that one picture goes through, seen or not.</summary>
    public const int MaxPieces = 1 << 22;

    private int _piecesLeft = MaxPieces;
    private Matrix3x2 _axes = Matrix3x2.Identity;
    private Vector2 _origin;
    private Vector4 _tint = Vector4.One;

    public QuadList Quads { get; } = new();

    /// <summary>The pixels of the screen outside which quads are dropped.</summary>
    public Rect Clip { get; set; }

    /// <summary>Whether upright quads that cross the edge of <see cref="Clip"/> are cut there too.</summary>
    public bool CutsAtClip { get; set; }

    public BlendMode Blend { get; set; }

    /// <summary>Whether texels are blended.</summary>
    public bool Smooth { get; set; }

    /// <summary>Whether the texture repeats past its edges.</summary>
    public bool Repeats { get; set; }

    /// <summary>The rectangle of the node's own space outside which nothing shows.</summary>
    public Rect Visible => Clip.Grow(1).Through(ToScreen.Inverse());

    /// <summary>From the node's own space to the screen.</summary>
    public Matrix3x2 ToScreen => _axes with { Translation = _origin };

    /// <summary>Whether the picture has met a limit, so that something is left out of it.</summary>
    public bool IsOverloaded => _piecesLeft < 0 || Quads.IsFull;

    /// <summary>Starts an empty picture, in which quads are given in screen pixels until a node begins.</summary>
    public void Reset(Vector2I size)
    {
        Quads.Clear();
        Clip = new Rect(Vector2.Zero, size);
        CutsAtClip = false;
        _axes = Matrix3x2.Identity;
        _origin = Vector2.Zero;
        _tint = Vector4.One;
        _piecesLeft = MaxPieces;
        ResetBrush();
    }

    /// <summary>Counts work that content can multiply, and tells whether the picture still has room for it.</summary>
    public bool TrySpend(int pieces)
    {
        _piecesLeft = Math.Max(_piecesLeft - pieces, -1);
        return !IsOverloaded;
    }

    /// <summary>
    /// Begins a control, which is drawn over all that came before and cut to a rectangle, both seen through a view.
    /// </summary>
    public void BeginControl(Entity owner, in View2D view, Rect clip, Color tint)
    {
        _axes = view.Lens;
        _origin = -view.Corner;
        _tint = tint.ToVector4();
        Clip = new Rect(Vector2.Zero, view.Size);
        CutTo(clip);
        ResetBrush();
        Quads.Begin(owner, new SortKey(ulong.MaxValue, 0));
    }

    /// <summary>Narrows the clip to a rectangle of a control's space.</summary>
    public void CutTo(Rect area)
    {
        var start = _origin + Pixels.Edge(_axes.Turn(area.Position));
        var end = _origin + Pixels.Edge(_axes.Turn(area.End));
        Clip = Clip.Intersect(new Rect(start, end - start));
        CutsAtClip = true;
    }

    public void Fill(Rect area, Color color)
    {
        if (color.A > 0 && !area.IsEmpty)
        {
            Draw(null, TurnedQuad.Unit, area, color);
        }
    }

    /// <summary>Fills pixels of the screen, wherever the node is.</summary>
    public void FillScreen(Rect area, Color color)
    {
        if (color.A > 0)
        {
            AddUpright(null, TurnedQuad.Unit, area.Position, area.End, color);
        }
    }

    /// <summary>Draws texels, which run backwards where their size is negative, over a rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Draw(Texture? texture, Rect source, Rect area, Color color)
    {
        if (_axes.M12 != 0 || _axes.M21 != 0)
        {
            Draw(texture, source, new Matrix3x2(area.Width, 0, 0, area.Height, area.X, area.Y), color);
            return;
        }

        var scale = new Vector2(_axes.M11, _axes.M22);
        AddUpright(
            texture,
            source,
            _origin + Pixels.Edge(area.Position * scale),
            _origin + Pixels.Edge(area.End * scale),
            color);
    }

    /// <summary>Draws texels over the parallelogram that a matrix makes of the unit square.</summary>
    public void Draw(Texture? texture, Rect source, in Matrix3x2 shape, Color color)
    {
        var placed = shape.Then(_axes);
        var start = Pixels.Edge(placed.Z);
        var end = Pixels.Edge(placed.Z + placed.X + placed.Y);
        if (placed.M12 == 0 && placed.M21 == 0)
        {
            AddUpright(texture, source, _origin + start, _origin + end, color);
            return;
        }

        // A quarter turn keeps to the pixel grid, so that turned tiles meet their neighbours.
        if (placed.M11 == 0 && placed.M22 == 0)
        {
            placed = new Matrix3x2(0, end.Y - start.Y, end.X - start.X, 0, start.X, start.Y);
        }

        placed.Translation += _origin;
        var quad = new TurnedQuad(placed, source, color.ToVector4() * _tint);
        if (quad.Bounds.Overlaps(Clip))
        {
            Quads.Add(new Brush(texture, Blend, Smooth, Repeats, IsTurned: true), quad);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ResetBrush()
    {
        Blend = BlendMode.Alpha;
        Smooth = false;
        Repeats = false;
    }

    private void AddUpright(Texture? texture, Rect source, Vector2 start, Vector2 end, Color color)
    {
        if (end.X < start.X || end.Y < start.Y)
        {
            source = source.Flip(end.X < start.X, end.Y < start.Y);
            (start, end) = (Vector2.Min(start, end), Vector2.Max(start, end));
        }

        var shownStart = Vector2.MaxNative(start, Clip.Position);
        var shownEnd = Vector2.MinNative(end, Clip.End);
        if (!(Vector2.LessThanAll(start, end) && Vector2.LessThanAll(shownStart, shownEnd)))
        {
            return;
        }

        if (CutsAtClip)
        {
            var step = source.Size / (end - start);
            source = new Rect(source.Position + ((shownStart - start) * step), (shownEnd - shownStart) * step);
            start = shownStart;
            end = shownEnd;
        }

        Quads.Add(
            new Brush(texture, Blend, Smooth, Repeats, IsTurned: false),
            new SpriteQuad(start, end - start, source.Position, source.Size, color.ToVector4() * _tint));
    }
}
