namespace RetroEngine.Raster;

public sealed unsafe partial class Renderer
{
    /// <summary>Transforms and lights a point, to draw images at; returns null when the point is out of view.</summary>
    public PixelAnchor? Anchor(Vector3 point)
    {
        StartWork();

        // Images are lit once, not pixel by pixel, and keep their texture coordinates and depth whatever is on now.
        var state = _state with { Shading = Shading.Smooth, Bump = null, Texture = null };
        state.Lighting = state.Lighting with { SeparateSpecular = false };
        var vertexState = default(VertexState);
        var lights = default(LightSet);
        vertexState.Set(state, Projection.Current, TextureMatrix.Current, projective: true);
        vertexState.HasTexCoords = vertexState.HasTextureMatrix = vertexState.GeneratesTexCoords = true;
        vertexState.HasFog = true;
        vertexState.FogPerVertex = false;
        lights.Set(state);
        var draw = new DrawCall
        {
            ModelView = ModelView.Current,
            Current = _current,
            State = &vertexState,
            Lights = &lights,
        };
        Span<InputVertex> vertices = stackalloc InputVertex[Pinned.Slack];
        vertices.Fill(_current with { Position = new Vector4(point, 1) });
        fixed (InputVertex* first = vertices)
        {
            if (!_pipeline.TryTransform(&draw, first, out var vertex))
            {
                return null;
            }

            var texCoord = vertex.TexCoord / vertex.Q;
            return new PixelAnchor(vertex.Position.AsVector3(), vertex.Color.ToVector(), texCoord, vertex.Fog);
        }
    }

    /// <summary>
    /// Draws the anchor's colour where bits are set: bottom row first, highest bit leftmost, whole bytes a row.
    /// </summary>
    public void DrawBitmap(PixelAnchor anchor, int width, int height, ReadOnlySpan<byte> bits)
    {
        // The nudge keeps a position that was meant to be whole from falling into the pixel before.
        const float Nudge = 1e-4f;
        var origin = new Vector2(MathF.Floor(anchor.Position.X + Nudge), MathF.Floor(anchor.Position.Y + Nudge));
        var image = new PixelImage { Width = width, Height = height, Origin = origin, Zoom = Vector2.One };
        DrawImage(anchor, image, bits, (width + 7L) / 8 * height, isBitmap: true);
    }

    /// <summary>Draws RGBA bytes, bottom row first, through the texture, fog, tests and blending.</summary>
    /// <param name="anchor">The bottom left corner.</param>
    /// <param name="width">The pixels in a row.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="rgba">The pixels.</param>
    /// <param name="zoom">The size that each pixel is drawn at, 1 by default; a negative size flips.</param>
    public void DrawPixels(PixelAnchor anchor, int width, int height, ReadOnlySpan<byte> rgba, Vector2? zoom = null)
    {
        var origin = anchor.Position.AsVector2();
        var image = new PixelImage { Width = width, Height = height, Origin = origin, Zoom = zoom ?? Vector2.One };
        DrawImage(anchor, image, rgba, 4L * width * height, isBitmap: false);
    }

    private void DrawImage(PixelAnchor anchor, PixelImage image, ReadOnlySpan<byte> bytes, long size, bool isBitmap)
    {
        if (image.Width == 0 || image.Height == 0)
        {
            return;
        }

        Arguments.RequireSize(image.Width, image.Height, Framebuffer.MaxSize, "an image");
        Arguments.RequireBytes(bytes, size, "the image");
        StartDraw();
        CloseOpenDraw();
        byte* copy = _queue.Memory.Allocate<byte>((int)size);
        bytes[..(int)size].CopyTo(new Span<byte>(copy, (int)size));
        var queued = _queue.Memory.Allocate<PixelImage>();
        *queued = image with { Bits = isBitmap ? copy : null, Pixels = (uint*)copy };

        var corners = _queue.Memory.Allocate<ScreenVertex>(4);
        var limit = new Vector2(Subpixel.GuardBand);
        for (int i = 0; i < 4; i++)
        {
            var corner = new Vector2(i is 1 or 2 ? image.Width : 0, i < 2 ? 0 : image.Height);
            var place = Vector2.Clamp(image.Origin + corner * image.Zoom, -limit, limit);
            corners[i] = new ScreenVertex
            {
                Position = new Vector4(place, anchor.Position.Z, 1),
                Color = PackedColor.From(anchor.Color),
                TexCoord = anchor.TexCoord,
                Fog = anchor.FogDepth,
            };
        }

        _queue.Add(WorkKind.Image, corners, state: _compiler.ImageState(queued));
        _primitives += 2;
        Recorder?.DrawImage(anchor, image, bytes[..(int)size], isBitmap);
    }
}
