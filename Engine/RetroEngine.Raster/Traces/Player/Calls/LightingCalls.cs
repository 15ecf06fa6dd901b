using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Plays the calls that set lights, materials and fog.</summary>
internal sealed class LightingCalls(GlContext gl)
{
    private readonly Renderer _renderer = gl.Renderer;

    public void Run(GlCall name, CallArguments call)
    {
        switch (name)
        {
            case GlCall.ShadeModel:
                _renderer.Shading = GlTables.Shadings[call.Name(0)];
                break;
            case GlCall.Lightfv:
                int index = call.Int(0) - (int)Gl.LIGHT0;
                TraceFaults.Require(index is >= 0 and < Renderer.MaxLights, "there is no such light");
                _renderer.SetEyeLight(index, Change(_renderer.State.Lights[index], call.Name(1), call));
                break;
            case GlCall.LightModelfv:
                _renderer.Lighting = Change(_renderer.Lighting, call.Name(0), call);
                break;
            case GlCall.ColorMaterial:
                gl.KeepTrackedColor();
                _renderer.Lighting = _renderer.Lighting with { ColorMaterialFaces = GlTables.Sides[call.Name(0)] };
                gl.State.ColorMaterial = GlTables.ColorMaterials[call.Name(1)];
                gl.ApplySwitches();
                break;
            default:
                _renderer.Fog = Change(_renderer.Fog, call.Name(0), call);
                break;
        }
    }

    [MethodImpl(Compile.Hot)]
    public void SetMaterial(Faces sides, Gl name, CallArguments call)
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
            gl.SetMaterialColor(sides, GlTables.ColorMaterials[name], call.Vector(2));
        }
    }

    private static float InRange(float value, float max) =>
        value >= 0 && value <= max
            ? value
            : throw new ArgumentException(FormattableString.Invariant($"{value} is outside the range 0 to {max}"));

    private static LightingState Change(in LightingState lighting, Gl name, CallArguments call) => name switch
    {
        Gl.LIGHT_MODEL_AMBIENT => lighting with { Ambient = call.Vector(1) },
        Gl.LIGHT_MODEL_LOCAL_VIEWER => lighting with { LocalViewer = call.Scalar(1) != 0 },
        Gl.LIGHT_MODEL_TWO_SIDE => lighting with { TwoSided = call.Scalar(1) != 0 },
        Gl.LIGHT_MODEL_COLOR_CONTROL =>
            lighting with { SeparateSpecular = call.ScalarName(1) == Gl.SEPARATE_SPECULAR_COLOR },
        _ => throw TraceFaults.NotAllowed(name),
    };

    private static FogState Change(in FogState fog, Gl name, CallArguments call) => name switch
    {
        Gl.FOG_MODE => fog with { Mode = GlTables.FogModes[call.ScalarName(1)] },
        Gl.FOG_COLOR => fog with { Color = call.Vector(1) },
        Gl.FOG_DENSITY => fog with { Density = InRange(call.Scalar(1), float.MaxValue) },
        Gl.FOG_START => fog with { Start = call.Scalar(1) },
        Gl.FOG_END => fog with { End = call.Scalar(1) },
        Gl.FOG_INDEX => fog,
        Gl.FOG_COORD_SRC when call.ScalarName(1) == Gl.FRAGMENT_DEPTH => fog,
        _ => throw TraceFaults.NotAllowed(name),
    };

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
}
