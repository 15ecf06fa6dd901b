using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

internal sealed partial class TracePlayer
{
    private static float InRange(float value, float most) =>
        value >= 0 && value <= most ? value : throw new ArgumentException("the value is out of range");

    private void RunLightingCall(GlCall name, CallArguments call)
    {
        var r = _renderer;
        switch (name)
        {
            case GlCall.ShadeModel:
                r.Shading = GlTables.Shadings[call.Name(0)];
                break;
            case GlCall.Lightfv:
                int index = call.Int(0) - (int)Gl.LIGHT0;
                TraceFaults.Require(index is >= 0 and < Renderer.MaxLights, "there is no such light");
                r.SetEyeLight(index, Change(r.State.Lights[index], call.Name(1), call));
                break;
            case GlCall.LightModelfv:
                r.Lighting = call.Name(0) switch
                {
                    Gl.LIGHT_MODEL_AMBIENT => r.Lighting with { Ambient = call.Vector(1) },
                    Gl.LIGHT_MODEL_LOCAL_VIEWER => r.Lighting with { LocalViewer = call.Scalar(1) != 0 },
                    Gl.LIGHT_MODEL_TWO_SIDE => r.Lighting with { TwoSided = call.Scalar(1) != 0 },
                    Gl.LIGHT_MODEL_COLOR_CONTROL =>
                        r.Lighting with { SeparateSpecular = call.ScalarName(1) == Gl.SEPARATE_SPECULAR_COLOR },
                    _ => throw TraceFaults.NotAllowed(call.Name(0)),
                };
                break;
            case GlCall.ColorMaterial:
                KeepTrackedColor();
                r.Lighting = r.Lighting with { ColorMaterialFaces = GlTables.Sides[call.Name(0)] };
                _gl.ColorMaterial = GlTables.ColorMaterials[call.Name(1)];
                ApplySwitches();
                break;
            default:
                r.Fog = call.Name(0) switch
                {
                    Gl.FOG_MODE => r.Fog with { Mode = GlTables.FogModes[call.ScalarName(1)] },
                    Gl.FOG_COLOR => r.Fog with { Color = call.Vector(1) },
                    Gl.FOG_DENSITY => r.Fog with { Density = InRange(call.Scalar(1), float.MaxValue) },
                    Gl.FOG_START => r.Fog with { Start = call.Scalar(1) },
                    Gl.FOG_END => r.Fog with { End = call.Scalar(1) },
                    Gl.FOG_INDEX => r.Fog,
                    Gl.FOG_COORD_SRC when call.ScalarName(1) == Gl.FRAGMENT_DEPTH => r.Fog,
                    _ => throw TraceFaults.NotAllowed(call.Name(0)),
                };
                break;
        }
    }

    private LightSource Change(in LightSource light, Gl name, CallArguments call) => name switch
    {
        Gl.AMBIENT => light with { Ambient = call.Vector(2) },
        Gl.DIFFUSE => light with { Diffuse = call.Vector(2) },
        Gl.SPECULAR => light with { Specular = call.Vector(2) },
        Gl.POSITION => light with { Position = PortableMath.Transform(call.Vector(2), _renderer.ModelView.Current) },
        Gl.SPOT_DIRECTION => light with
        {
            SpotDirection = PortableMath.TransformDirection(new Vector3(call.List(2, 3)), _renderer.ModelView.Current),
        },
        Gl.SPOT_EXPONENT => light with { SpotExponent = InRange(call.Scalar(2), 128) },
        Gl.SPOT_CUTOFF => light with { SpotCutoff = call.Scalar(2) == 180 ? 180 : InRange(call.Scalar(2), 90) },
        >= Gl.CONSTANT_ATTENUATION and <= Gl.QUADRATIC_ATTENUATION => light with
        {
            Attenuation = light.Attenuation.WithElement(
                (int)(name - Gl.CONSTANT_ATTENUATION), InRange(call.Scalar(2), float.MaxValue)),
        },
        _ => throw TraceFaults.NotAllowed(name),
    };

    [MethodImpl(Compile.Hot)]
    private void SetMaterial(Faces sides, Gl name, CallArguments call)
    {
        if (name == Gl.SHININESS)
        {
            ref readonly var state = ref _renderer.State;
            float shininess = InRange(call.Scalar(2), 128);
            _renderer.SetMaterials(
                sides != Faces.Back ? state.FrontMaterial with { Shininess = shininess } : state.FrontMaterial,
                sides != Faces.Front ? state.BackMaterial with { Shininess = shininess } : state.BackMaterial);
        }
        else if (name != Gl.COLOR_INDEXES)
        {
            SetMaterialColor(sides, GlTables.ColorMaterials[name], call.Vector(2));
        }
    }

    [MethodImpl(Compile.Hot)]
    private void SetMaterialColor(Faces sides, ColorMaterial part, Vector4 color) => _renderer.SetMaterials(
        _renderer.State.FrontMaterial.With(sides != Faces.Back ? part : ColorMaterial.None, color),
        _renderer.State.BackMaterial.With(sides != Faces.Front ? part : ColorMaterial.None, color));

    /// <summary>In OpenGL a colour that the material has tracked stays in it when the tracking stops.</summary>
    private void KeepTrackedColor()
    {
        if (_gl.IsOn(GlSwitches.ColorMaterial))
        {
            SetMaterialColor(_renderer.Lighting.ColorMaterialFaces, _gl.ColorMaterial, _renderer.Color);
        }
    }
}
