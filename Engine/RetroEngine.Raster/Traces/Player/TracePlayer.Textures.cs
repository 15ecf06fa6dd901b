using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

internal sealed partial class TracePlayer
{
    private readonly Dictionary<int, GlTexture> _textures = [];
    private readonly (GlTexture OneD, GlTexture TwoD) _defaultTextures;

    private static TextureFormat FormatOf(Gl format) => format switch
    {
        >= Gl.ALPHA4 and <= Gl.ALPHA16 => TextureFormat.Alpha,
        (Gl)1 or (>= Gl.LUMINANCE4 and <= Gl.LUMINANCE16) => TextureFormat.Luminance,
        (Gl)2 or (>= Gl.LUMINANCE4_ALPHA4 and <= Gl.LUMINANCE16_ALPHA16) => TextureFormat.LuminanceAlpha,
        >= Gl.INTENSITY4 and <= Gl.INTENSITY16 => TextureFormat.Intensity,
        (Gl)3 or Gl.R3_G3_B2 or (>= Gl.RGB4 and <= Gl.RGB16) => TextureFormat.Rgb,
        (Gl)4 or (>= Gl.RGBA2 and <= Gl.RGBA16) => TextureFormat.Rgba,
        _ => GlTables.Formats[format],
    };

    private static Combiner Change(Combiner combiner, Gl name, Gl value)
    {
        // The low bits of a name say which input it sets.
        int index = (int)name & 3;
        var input = index == 0 ? combiner.A : index == 1 ? combiner.B : combiner.C;
        if (name >= Gl.OPERAND0_RGB)
        {
            input = input with { Inverted = GlTables.Operands[value] % 2 == 1, Alpha = GlTables.Operands[value] >= 2 };
        }
        else
        {
            value = value == Gl.PREVIOUS ? Gl.PRIMARY_COLOR : value == Gl.TEXTURE0 ? Gl.TEXTURE : value;
            input = input with { Source = GlTables.CombineSources[value] };
        }

        return index == 0 ? combiner with { A = input }
            : index == 1 ? combiner with { B = input }
            : combiner with { C = input };
    }

    private static TextureEnvironment Change(in TextureEnvironment now, Gl name, CallArguments call) =>
        name switch
        {
            Gl.TEXTURE_ENV_MODE => now with { Function = GlTables.TextureFunctions[call.ScalarName(2)] },
            Gl.TEXTURE_ENV_COLOR => now with { Color = call.Vector(2) },
            Gl.COMBINE_RGB => now with
            {
                ColorCombiner = now.ColorCombiner with { Function = GlTables.CombineFunctions[call.ScalarName(2)] },
            },
            Gl.COMBINE_ALPHA => now with
            {
                AlphaCombiner = now.AlphaCombiner with { Function = GlTables.CombineFunctions[call.ScalarName(2)] },
            },
            Gl.RGB_SCALE => now with { ColorCombiner = now.ColorCombiner with { Scale = call.Scalar(2) } },
            Gl.ALPHA_SCALE => now with { AlphaCombiner = now.AlphaCombiner with { Scale = call.Scalar(2) } },
            (>= Gl.SRC0_RGB and <= Gl.SRC2_RGB) or (>= Gl.OPERAND0_RGB and <= Gl.OPERAND2_RGB) => now with
            {
                ColorCombiner = Change(now.ColorCombiner, name, call.ScalarName(2)),
            },
            (>= Gl.SRC0_ALPHA and <= Gl.SRC2_ALPHA) or (>= Gl.OPERAND0_ALPHA and <= Gl.OPERAND2_ALPHA) => now with
            {
                AlphaCombiner = Change(now.AlphaCombiner, name, call.ScalarName(2)),
            },
            _ => throw TraceFaults.NotAllowed(name),
        };

    [MethodImpl(Compile.Hot)]
    private void RunTextureCall(GlCall name, CallArguments call)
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
                _gl.LevelBias = call.Scalar(2);
                break;
            case GlCall.TexEnvfv:
                TraceFaults.Require(call.Name(0) == Gl.TEXTURE_ENV, "the target must be GL_TEXTURE_ENV");
                _renderer.TextureEnvironment = Change(_renderer.TextureEnvironment, call.Name(1), call);
                break;
            case GlCall.TexGenfv:
                SetTexGen(GlTables.Coordinates[call.Name(0)], call.Name(1), call);
                break;
            default:
                SetImage(name, Bound(call.Name(0)), call.Int(1), call);
                break;
        }

        ApplyTexture();
    }

    private ref GlTexture Bound(Gl target)
    {
        TraceFaults.Require(
            target is Gl.TEXTURE_1D or Gl.TEXTURE_2D,
            "the target must be GL_TEXTURE_1D or GL_TEXTURE_2D");
        return ref target == Gl.TEXTURE_1D ? ref _gl.Texture1D : ref _gl.Texture2D;
    }

    [MethodImpl(Compile.Inline)]
    private void Bind(Gl target, int name)
    {
        bool is1D = target == Gl.TEXTURE_1D;
        var texture = is1D ? _defaultTextures.OneD : _defaultTextures.TwoD;
        if (name != 0 && !_textures.TryGetValue(name, out texture))
        {
            _textures[name] = texture = new GlTexture(is1D);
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
                texture.Define(level, FormatOf(call.Name(2)), call.Int(3), 1, Transfer(call.Bytes(4)));
                return;
            case GlCall.TexImage2D:
                texture.Define(level, FormatOf(call.Name(2)), call.Int(3), call.Int(4), Transfer(call.Bytes(5)));
                return;
            case GlCall.TexSubImage2D:
                texture.ImageAt(level).Update(call.Area(2), Transfer(call.Bytes(6)));
                break;
            case GlCall.CopyTexSubImage2D when TransfersPlainly:
                texture.ImageAt(level).CopyFrom(Picture, call.Area(4), call.Int(2), call.Int(3), topRowFirst: false);
                break;
            default:
                var area = call.Area(4);
                var inside = area.Intersect(Picture.Bounds);
                var place = inside with { X = call.Int(2) + inside.X - area.X, Y = call.Int(3) + inside.Y - area.Y };
                texture.ImageAt(level).Update(inside.Width > 0 ? place : default, Transfer(ReadBottomUp(inside)));
                break;
        }

        texture.Changed(level);
    }

    private void SetTexGen(int coordinate, Gl name, CallArguments call)
    {
        ref var rule = ref _gl.TexGens[coordinate];
        rule = name switch
        {
            Gl.TEXTURE_GEN_MODE => rule with { Source = GlTables.TexCoordSources[call.ScalarName(2)] },
            Gl.OBJECT_PLANE => rule with { ObjectPlane = call.Vector(2) },
            Gl.EYE_PLANE => rule with { EyePlane = _renderer.ToEyePlane(call.Vector(2)) },
            _ => throw TraceFaults.NotAllowed(name),
        };
        ApplyTexGen();
    }

    [MethodImpl(Compile.Hot)]
    private void ApplyTexture()
    {
        var bound = _gl.Texture2D;
        var texture = _gl.IsOn(GlSwitches.Texture2D) ? bound.Resolve() : null;
        if (!_gl.IsOn(GlSwitches.Texture2D) && _gl.IsOn(GlSwitches.Texture1D))
        {
            bound = _gl.Texture1D;
            texture = bound.Resolve();
        }

        _renderer.Texture = texture;
        if (texture is not null)
        {
            _renderer.Sampler = bound.Settings.Sampler with
            {
                LevelBias = bound.Settings.Sampler.LevelBias + _gl.LevelBias,
            };
        }
    }

    private void ApplyTexGen() => _renderer.TexCoords = new TexCoordGeneration(Rule(0), Rule(1), Rule(2), Rule(3));

    private TexCoordRule Rule(int coordinate)
    {
        ref var rule = ref _gl.TexGens[coordinate];
        return _gl.IsOn((GlSwitches)((int)GlSwitches.TexGenS << coordinate))
            ? new TexCoordRule(
                rule.Source,
                rule.Source == TexCoordSource.ObjectPlane ? rule.ObjectPlane : rule.EyePlane)
            : default;
    }
}
