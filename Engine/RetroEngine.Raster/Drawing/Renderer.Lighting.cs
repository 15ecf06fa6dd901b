using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

public sealed partial class Renderer
{
    /// <summary>The number of lights.</summary>
    public const int MaxLights = 8;

    /// <summary>The number of clip planes.</summary>
    public const int MaxClipPlanes = 8;

    /// <summary>The material of fronts; setting it sets that of backs too. It may change between vertices.</summary>
    public SurfaceMaterial Material
    {
        get => _state.FrontMaterial;
        set => SetMaterials(value, value);
    }

    /// <summary>The material of backs under two-sided lighting.</summary>
    public SurfaceMaterial BackMaterial
    {
        get => _state.BackMaterial;
        set => SetMaterials(_state.FrontMaterial, value);
    }

    /// <summary>Sets light 0 to 7, placing it by the current model-view matrix; other indices throw.</summary>
    public void SetLight(int index, in LightSource light) => SetEyeLight(index, light with
    {
        Position = PortableMath.Transform(light.Position, ModelView.Current),
        SpotDirection = PortableMath.TransformDirection(light.SpotDirection, ModelView.Current),
    });

    /// <summary>Keeps only what is on the side that a plane's normal points to, or stops doing so for null.</summary>
    /// <param name="index">Which of the planes to set, from 0 to 7.</param>
    /// <param name="plane">The plane, which is placed by the current model-view matrix.</param>
    public void SetClipPlane(int index, Plane? plane)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)MaxClipPlanes, nameof(index));
        SetEyeClipPlane(index, plane is { } kept ? ToEyePlane(kept.AsVector4()) : default, plane is not null);
    }

    /// <summary>Takes a plane's coefficients to eye space by the current model-view matrix.</summary>
    public Vector4 ToEyePlane(Vector4 plane)
    {
        PortableMath.TryInvert(ModelView.Current, out var inverse);
        return PortableMath.Transform(plane, Matrix4x4.Transpose(inverse));
    }

    [MethodImpl(Compile.Hot)]
    internal void SetEyeLight(int index, in LightSource light)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)MaxLights, nameof(index));
        Set(ref _state.Lights[index], light, Changes.Lights);
    }

    internal void SetEyeClipPlane(int index, Vector4 plane, bool enabled)
    {
        _state.ClipPlanes[index] = plane;
        int bit = 1 << index;
        _state.ClipPlaneMask = enabled ? _state.ClipPlaneMask | bit : _state.ClipPlaneMask & ~bit;
        _changes |= Changes.Vertex;
    }

    [MethodImpl(Compile.Hot)]
    internal void SetMaterials(in SurfaceMaterial front, in SurfaceMaterial back)
    {
        _state.FrontMaterial = front;
        _state.BackMaterial = back;
        _changes |= _state.LightsPixels ? Changes.Material | Changes.Pixel : Changes.Material;
        if (_primitive is not null)
        {
            CommitMaterial();
        }
    }
}
