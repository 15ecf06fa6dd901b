using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Joins neighbouring runs of one brush into one draw.</summary>
internal sealed class QuadBatch
{
    // A pixel on the very edge of a turned quad must not read the next frame of its sheet.
    private const float TexelInset = 1f / 256;

    // A run this long is drawn from where it lies, and not copied to join its neighbours.
    private const int WorthADraw = 64;

    private readonly TextureCache _textures = new();
    private readonly FrameList<SpriteQuad> _upright = new();
    private readonly FrameList<Vector3> _positions = new();
    private readonly FrameList<Vector2> _texCoords = new();
    private readonly FrameList<Vector4> _colors = new();
    private Renderer _renderer = null!;
    private Brush _brush;

    private static ReadOnlySpan<float> CornerX => [0, 1, 1, 0];

    private static ReadOnlySpan<float> CornerY => [0, 0, 1, 1];

    public void Begin(Renderer renderer)
    {
        _renderer = renderer;
        var viewport = renderer.Viewport;
        renderer.PushState();
        renderer.ModelView.Push();
        renderer.Projection.Push();
        renderer.TextureMatrix.Push();
        renderer.ResetState();
        renderer.Viewport = viewport;
        renderer.Scissor = viewport == renderer.Target.Bounds ? null : viewport;
        renderer.Projection.Load(PortableMath.Orthographic(0, viewport.Width, viewport.Height, 0, -1, 1));
    }

    public void Add(in Brush brush, ReadOnlySpan<SpriteQuad> quads)
    {
        Use(brush);
        if (brush.Blend == BlendMode.Multiply)
        {
            foreach (ref readonly var quad in quads)
            {
                _upright.Add() = quad with { Tint = FadingMultiply.Premultiply(quad.Tint) };
            }

            return;
        }

        if (quads.Length >= WorthADraw)
        {
            Flush();
            brush.Apply(_renderer, _textures);
            _renderer.DrawSprites(quads);
            return;
        }

        foreach (ref readonly var quad in quads)
        {
            _upright.Add() = quad;
        }
    }

    public void Add(in Brush brush, ReadOnlySpan<TurnedQuad> quads)
    {
        Use(brush);
        var texels = brush.Texture?.Area().Size ?? Vector2.One;
        foreach (ref readonly var quad in quads)
        {
            var inset = Vector2.CopySign(new Vector2(TexelInset), quad.Source.Size);
            var tint = brush.Blend == BlendMode.Multiply ? FadingMultiply.Premultiply(quad.Tint) : quad.Tint;
            for (int i = 0; i < CornerX.Length; i++)
            {
                var corner = new Vector2(CornerX[i], CornerY[i]);
                _positions.Add() = new Vector3(quad.Shape.Apply(corner), 0);
                _texCoords.Add() =
                    (quad.Source.Position + inset + ((quad.Source.Size - (inset * 2)) * corner)) / texels;
                _colors.Add() = tint;
            }
        }
    }

    public void End()
    {
        Flush();
        _brush = default;
        _renderer.TextureMatrix.Pop();
        _renderer.Projection.Pop();
        _renderer.ModelView.Pop();
        _renderer.PopState();
    }

    private void Use(in Brush brush)
    {
        if (!_brush.Matches(brush))
        {
            Flush();
            _brush = brush;
        }
    }

    private void Flush()
    {
        if (_upright.Count > 0)
        {
            _brush.Apply(_renderer, _textures);
            _renderer.DrawSprites(_upright.Span);
            _upright.Clear();
        }
        else if (_positions.Count > 0)
        {
            _brush.Apply(_renderer, _textures);
            _renderer.Draw(
                PrimitiveType.Quads,
                new VertexArrays(_positions.Span, default, _texCoords.Span, _colors.Span));
            _positions.Clear();
            _texCoords.Clear();
            _colors.Clear();
        }
    }
}
