using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using static RetroEngine.Raster.TraceText;

namespace RetroEngine.Raster;

/// <summary>
/// Writes what a renderer draws on one framebuffer as a trace: textures and meshes first, then the frame.
/// </summary>
internal sealed unsafe class TraceRecorder
{
    private readonly Renderer _renderer;
    private readonly StringBuilder _setup = new();
    private readonly StringBuilder _frame = new();
    private readonly StateWriter _state;
    private readonly TextureWriter _textures;
    private readonly Dictionary<(ClusterList, int Version, bool Outlined), int> _lists = [];
    private int _seenVersion;

    /// <summary>
    /// Pixels that did not come from recorded drawing, to be written unless a clear hides them first.
    /// </summary>
    private byte[]? _picture;

    public TraceRecorder(Renderer renderer)
    {
        _renderer = renderer;
        Target = renderer.Target;
        _state = new StateWriter(_frame);
        _textures = new TextureWriter(_setup, _state);
        _seenVersion = Target.Version - 1;
        CatchUp();
        if (Target.HasAccumulation)
        {
            string picture = DrawPixels(Target.Width, Target.Height, AccumulatedPicture());
            _setup.Append(picture).Append("\nglAccum GL_LOAD 1\n");
        }
    }

    public Framebuffer Target { get; }

    /// <summary>Notices pixels that were written straight to the framebuffer.</summary>
    public void CatchUp()
    {
        if (_seenVersion != Target.Version)
        {
            _seenVersion = Target.Version;
            _picture = new byte[Target.Width * Target.Height * 4];
            for (int y = 0; y < Target.Height; y++)
            {
                MemoryMarshal.AsBytes(Target.StoredRow(y)).CopyTo(_picture.AsSpan(y * Target.Width * 4));
            }
        }
    }

    public void Clear(Vector4? color, double? depth, byte? stencil)
    {
        if (color is not null && _renderer.ColorMask == ColorChannels.All && _renderer.WritableArea == Target.Bounds)
        {
            _picture = null;
        }

        string?[] buffers =
        [
            color is null ? null : "GL_COLOR_BUFFER_BIT",
            depth is null ? null : "GL_DEPTH_BUFFER_BIT",
            stencil is null ? null : "GL_STENCIL_BUFFER_BIT",
        ];
        WriteWithMasks($"""
            glClearColor {Numbers(color ?? default)}
            glClearDepth {(depth ?? 1).ToString(CultureInfo.InvariantCulture)}
            glClearStencil {Number(stencil ?? 0)}
            glClear {string.Join('|', buffers.OfType<string>().DefaultIfEmpty("0"))}
            """);
    }

    public void ClearAccumulation(Vector4 value) =>
        WriteWithMasks($"glClearAccum {Numbers(value)}\nglClear GL_ACCUM_BUFFER_BIT");

    public void Accumulate(AccumulateOperation operation, float value) =>
        WriteWithMasks($"glAccum {GlTables.Accumulations.NameOf(operation)} {Number(value)}");

    public void Draw(Mesh mesh)
    {
        bool outlined = WriteCurrentState();
        var geometry = ForFog(mesh.Geometry, 0, outlined) ?? mesh.Geometry;
        if (!_lists.TryGetValue((geometry, mesh.Version, outlined), out int name))
        {
            name = _lists.Count + 1;
            _lists.Add((geometry, mesh.Version, outlined), name);
            _setup.Append("glNewList ").Append(Number(name)).Append(" GL_COMPILE\n");
            GeometryWriter.Write(_setup, geometry, 0, mesh.Attributes, outlined, null);
            _setup.Append("glEndList\n");
        }

        WriteLine(GeometryWriter.Attributes(_renderer.Current));
        WriteLine($"glCallList {Number(name)}");
    }

    public void Draw(ClusterList geometry, int firstPrimitive, MaterialPair* materials)
    {
        bool outlined = WriteCurrentState();
        if (ForFog(geometry, firstPrimitive, outlined) is { } split)
        {
            geometry = split;
            firstPrimitive = 0;
        }

        if (GeometryWriter.Write(_frame, geometry, firstPrimitive, VertexAttributes.All, outlined, materials))
        {
            _state.Forget("material");
        }
    }

    public void DrawSprites(ReadOnlySpan<SpriteQuad> sprites)
    {
        var state = FlatState() with { Viewport = _renderer.Viewport, Depth = DepthState.Off, Fog = FogState.Off };
        var size = state.Texture is { } texture ? new Vector2(texture.Width, texture.Height) : Vector2.One;
        List<InputVertex> corners = [];
        foreach (var sprite in sprites)
        {
            for (int i = 0; i < 4 && sprite.Size is { X: > 0, Y: > 0 }; i++)
            {
                var corner = new Vector2(i is 1 or 2 ? 1 : 0, i < 2 ? 0 : 1);
                corners.Add(new InputVertex
                {
                    Position = new Vector4(sprite.Position + sprite.Size * corner, 0, 1),
                    TexCoord = new Vector4((sprite.SourcePosition + sprite.SourceSize * corner) / size, 0, 1),
                    Color = sprite.Tint,
                });
            }
        }

        if (corners.Count > 0 && state.Viewport is { Width: > 0, Height: > 0 })
        {
            var projection = PortableMath.Orthographic(0, state.Viewport.Width, state.Viewport.Height, 0, -1, 1);
            WriteState(state, Matrix4x4.Identity, projection, Matrix4x4.Identity);
            GeometryWriter.WriteArrays(_frame, [.. corners], VertexAttributes.Color | VertexAttributes.TexCoord);
            WriteLine($"glDrawArrays GL_QUADS 0 {Number(corners.Count)}");
        }
    }

    public void DrawImage(PixelAnchor anchor, PixelImage image, ReadOnlySpan<byte> bytes, bool isBitmap)
    {
        WriteAnchor(FlatState(), anchor with { Position = new Vector3(image.Origin, anchor.Position.Z) });
        WriteLine(isBitmap
            ? $"glBitmap {Numbers(image.Width, image.Height, -0.5f, -0.5f, 0, 0)} {Bytes(bytes)}"
            : $"glPixelZoom {Numbers(image.Zoom.X, image.Zoom.Y)}\n{DrawPixels(image.Width, image.Height, bytes)}");
    }

    public void Write(Stream output)
    {
        CatchUp();
        WritePicture();
        using var writer = new StreamWriter(output, leaveOpen: true);
        writer.Write($"# A frame captured from RetroEngine.\n# reach 1\nsize {Numbers(Target.Width, Target.Height)}\n");
        writer.Write(_setup);
        writer.Write("frame\n");
        writer.Write(_frame);
    }

    private static string DrawPixels(int width, int height, ReadOnlySpan<byte> rgba) =>
        $"glDrawPixels {Numbers(width, height)} {Bytes(rgba)}";

    private byte[] AccumulatedPicture()
    {
        var rgba = new byte[Target.Width * Target.Height * 4];
        for (int i = 0; i < rgba.Length; i++)
        {
            var (y, channel) = Math.DivRem(i, Target.Width * 4);
            rgba[i] = (byte)Math.Max(0, (Target.Accumulation[y * Target.Stride * 4L + channel] * 255 + 16384) >> 15);
        }

        return rgba;
    }

    /// <summary>The renderer's state without what sprites and images ignore.</summary>
    private RenderState FlatState()
    {
        ref readonly var state = ref _renderer.State;
        return new RenderState
        {
            Viewport = Target.Bounds,
            Scissor = state.Scissor,
            Depth = state.Depth,
            Stencil = state.Stencil,
            AlphaTest = state.AlphaTest,
            Blend = state.Blend,
            Logic = state.Logic,
            ColorMask = state.ColorMask,
            Fog = state.Fog,
            Texture = state.Texture,
            Sampler = state.Sampler,
            TextureEnvironment = state.TextureEnvironment,
        };
    }

    private ClusterList? ForFog(ClusterList geometry, int firstPrimitive, bool outlined) =>
        _renderer.Fog is { Enabled: true, UnsignedAtVertices: false } && !outlined
            ? EyePlaneSplitter.Split(
                geometry,
                firstPrimitive,
                _renderer.ModelView.Current,
                _renderer.Shading == Shading.Flat)
            : null;

    private void WriteLine(string calls) => _frame.Append(calls).Append('\n');

    private void WriteWithMasks(string calls)
    {
        WritePicture();
        _state.WriteMasks(_renderer.State);
        WriteLine(calls);
    }

    /// <summary>Writes the renderer's state, and returns whether polygons may be drawn as lines or points.</summary>
    private bool WriteCurrentState()
    {
        WriteState(
            _renderer.State,
            _renderer.ModelView.Current,
            _renderer.Projection.Current,
            _renderer.TextureMatrix.Current);
        return !_renderer.State.Fills;
    }

    private void WriteState(
        in RenderState state,
        in Matrix4x4 modelView,
        in Matrix4x4 projection,
        in Matrix4x4 textureMatrix)
    {
        WritePicture();
        _state.WriteAll(state, modelView, projection, textureMatrix);
        if (state.Texture is { } texture)
        {
            _textures.Bind(texture, state.Sampler);
        }
    }

    private void WritePicture()
    {
        if (_picture is { } picture)
        {
            _picture = null;
            WriteAnchor(new RenderState { Viewport = Target.Bounds }, default);
            WriteLine($"glPixelZoom 1 1\n{DrawPixels(Target.Width, Target.Height, picture)}");
        }
    }

    private void WriteAnchor(in RenderState state, PixelAnchor anchor)
    {
        // The projection sends every point to the middle of the picture; an empty bitmap then moves on from there.
        var toMiddle = default(Matrix4x4) with { M43 = Math.Clamp(2 * anchor.Position.Z - 1, -1, 1), M44 = 1 };
        WriteState(state, Matrix4x4.Identity, toMiddle, Matrix4x4.Identity);
        var move = anchor.Position.AsVector2() - new Vector2(Target.Width, Target.Height) / 2;
        WriteLine(
            $"""
            glColor4f {Numbers(anchor.Color)}
            glTexCoord2f {Numbers(anchor.TexCoord.X, anchor.TexCoord.Y)}
            glRasterPos3f 0 0 {Number(anchor.FogDepth)}
            glBitmap 0 0 0 0 {Numbers(move.X, move.Y)} b64:AA==
            """);
    }
}
