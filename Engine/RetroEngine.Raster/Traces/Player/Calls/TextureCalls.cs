using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Plays the calls that make, bind and set up textures.</summary>
internal sealed class TextureCalls(GlContext gl, PixelTransfer transfer)
{
    private readonly Dictionary<int, GlTexture> _textures = [];
    private readonly GlTexture _default1D = gl.State.Texture1D;
    private readonly GlTexture _default2D = gl.State.Texture2D;
    private readonly Renderer _renderer = gl.Renderer;

    [MethodImpl(Compile.Hot)]
    public void Run(GlCall name, CallArguments call)
    {
        switch (name)
        {
            case GlCall.BindTexture:
                Bind(call.Name(0), call.Int(1));
                break;
            case GlCall.TexParameterfv:
                Bound(call.Name(0)).Set(call.Name(1), call);
                break;
            case GlCall.TexEnvfv when call.Name(0) == Gl.TEXTURE_FILTER_CONTROL && call.Name(1) == Gl.TEXTURE_LOD_BIAS:
                gl.State.LevelBias = call.Scalar(2);
                break;
            case GlCall.TexEnvfv:
                TraceFaults.Require(call.Name(0) == Gl.TEXTURE_ENV, "the target must be GL_TEXTURE_ENV");
                _renderer.TextureEnvironment =
                    GlEnvironments.Change(_renderer.TextureEnvironment, call.Name(1), call);
                break;
            case GlCall.TexGenfv:
                SetTexGen(GlTables.Coordinates[call.Name(0)], call.Name(1), call);
                break;
            default:
                SetImage(name, Bound(call.Name(0)), call.Int(1), call);
                break;
        }

        gl.ApplyTexture();
    }

    private static TextureFormat FormatOf(Gl format) => format switch
    {
        >= Gl.ALPHA4 and <= Gl.ALPHA16 => TextureFormat.Alpha,
        (Gl)1 or (>= Gl.LUMINANCE4 and <= Gl.LUMINANCE16) => TextureFormat.Luminance,
        (Gl)2 or (>= Gl.LUMINANCE4_ALPHA4 and <= Gl.LUMINANCE16_ALPHA16) => TextureFormat.LuminanceAlpha,
        >= Gl.INTENSITY4 and <= Gl.INTENSITY16 => TextureFormat.Intensity,
        (Gl)3 or Gl.R3_G3_B2 or (>= Gl.RGB4 and <= Gl.RGB16) => TextureFormat.Rgb,
        (Gl)4 or (>= Gl.RGBA2 and <= Gl.RGBA16) => TextureFormat.Rgba,

        // OpenGL lets a renderer store these without compressing them.
        Gl.COMPRESSED_ALPHA => TextureFormat.Alpha,
        Gl.COMPRESSED_LUMINANCE => TextureFormat.Luminance,
        Gl.COMPRESSED_LUMINANCE_ALPHA => TextureFormat.LuminanceAlpha,
        Gl.COMPRESSED_INTENSITY => TextureFormat.Intensity,
        Gl.COMPRESSED_RGB => TextureFormat.Rgb,
        Gl.COMPRESSED_RGBA => TextureFormat.Rgba,
        _ => GlTables.Formats[format],
    };

    private ref GlTexture Bound(Gl target)
    {
        TraceFaults.Require(
            target is Gl.TEXTURE_1D or Gl.TEXTURE_2D,
            "the target must be GL_TEXTURE_1D or GL_TEXTURE_2D");
        return ref target == Gl.TEXTURE_1D ? ref gl.State.Texture1D : ref gl.State.Texture2D;
    }

    [MethodImpl(Compile.Inline)]
    private void Bind(Gl target, int name)
    {
        bool is1D = target == Gl.TEXTURE_1D;
        var texture = is1D ? _default1D : _default2D;
        if (name != 0 && !_textures.TryGetValue(name, out texture))
        {
            texture = new GlTexture(is1D);
            _textures.Add(name, texture);
        }

        TraceFaults.Require(texture.Is1D == is1D, "that texture was first bound to the other target");
        Bound(target) = texture;
    }

    private void SetImage(GlCall name, GlTexture texture, int level, CallArguments call)
    {
        TraceFaults.Require(texture.Is1D == (name == GlCall.TexImage1D), "the target does not suit the call");
        switch (name)
        {
            case GlCall.TexImage1D:
                texture.Define(level, FormatOf(call.Name(2)), call.Int(3), 1, transfer.Apply(call.Bytes(4)));
                return;
            case GlCall.TexImage2D:
                texture.Define(level, FormatOf(call.Name(2)), call.Int(3), call.Int(4), transfer.Apply(call.Bytes(5)));
                return;
            case GlCall.TexSubImage2D:
                texture.ImageAt(level).Update(call.Area(2), transfer.Apply(call.Bytes(6)));
                break;
            default:
                CopyPicture(texture.ImageAt(level), call.Area(4), call.Int(2), call.Int(3));
                break;
        }

        texture.Changed(level);
    }

    private void CopyPicture(Texture image, PixelRect area, int x, int y)
    {
        if (transfer.IsPlain)
        {
            image.CopyFrom(_renderer.Target, area, x, y, topRowFirst: false);
            return;
        }

        var inside = area.Intersect(_renderer.Target.Bounds);
        if (inside.Width > 0)
        {
            var place = inside with { X = x + inside.X - area.X, Y = y + inside.Y - area.Y };
            image.Update(place, transfer.Apply(transfer.ReadBottomUp(inside)));
        }
    }

    private void SetTexGen(int coordinate, Gl name, CallArguments call)
    {
        ref var rule = ref gl.State.TexGens[coordinate];
        rule = name switch
        {
            Gl.TEXTURE_GEN_MODE => rule with { Source = GlTables.TexCoordSources[call.ScalarName(2)] },
            Gl.OBJECT_PLANE => rule with { ObjectPlane = call.Vector(2) },
            Gl.EYE_PLANE => rule with { EyePlane = _renderer.ToEyePlane(call.Vector(2)) },
            _ => throw TraceFaults.NotAllowed(name),
        };
        gl.ApplyTexGen();
    }
}
