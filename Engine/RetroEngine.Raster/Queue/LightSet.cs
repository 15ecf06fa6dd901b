using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>The lights that are on, with what can be worked out before any vertex is seen.</summary>
internal struct LightSet
{
    /// <summary>The scene's ambient light, and that of every light that is equally strong everywhere.</summary>
    public Vector3 Ambient;
    public int Count;
    public ColorMaterial FrontTracks;
    public ColorMaterial BackTracks;
    public bool LocalViewer;
    public bool SeparateSpecular;
    public bool NeedsPosition;
    public ActiveLights Lights;

    [MethodImpl(Compile.Hot)]
    public void Set(in RenderState state)
    {
        ref readonly var lighting = ref state.Lighting;
        Ambient = lighting.Ambient.AsVector3();
        FrontTracks = (lighting.ColorMaterialFaces & Faces.Front) != 0 ? lighting.ColorMaterial : ColorMaterial.None;
        BackTracks = (lighting.ColorMaterialFaces & Faces.Back) != 0 ? lighting.ColorMaterial : ColorMaterial.None;
        NeedsPosition = LocalViewer = lighting.LocalViewer;
        SeparateSpecular = state.AddsSpecularLate;
        Count = 0;
        foreach (ref readonly var source in state.Lights)
        {
            if (source.Enabled)
            {
                ref var light = ref Lights[Count++];
                light.Set(source);
                NeedsPosition |= light.IsLocal;
                Ambient += light.Fades ? Vector3.Zero : light.Ambient;
            }
        }
    }
}

internal struct ActiveLight
{
    /// <summary>The place of a local light, or the unit direction towards a distant one.</summary>
    public Vector3 Position;

    /// <summary>For a distant light, the unit vector halfway to a distant viewer.</summary>
    public Vector3 Halfway;

    public Vector3 Ambient;
    public Vector3 Diffuse;
    public Vector3 Specular;
    public Vector3 Attenuation;
    public Vector3 SpotDirection;
    public float SpotCosine;
    public float SpotExponent;
    public bool IsLocal;
    public bool IsSpot;
    public bool Attenuates;
    public bool HasSpecular;

    public readonly bool Fades => IsSpot || Attenuates;

    [MethodImpl(Compile.Hot)]
    public void Set(in LightSource source)
    {
        var position = source.Position.AsVector3();
        IsLocal = source.Position.W != 0;
        Position = IsLocal ? position / source.Position.W : PortableMath.Normalize(position);
        Halfway = PortableMath.Normalize(Position + Vector3.UnitZ);
        Ambient = source.Ambient.AsVector3();
        Diffuse = source.Diffuse.AsVector3();
        Specular = source.Specular.AsVector3();
        HasSpecular = Specular != Vector3.Zero;
        Attenuation = source.Attenuation;
        Attenuates = IsLocal && Attenuation != Vector3.UnitX;
        IsSpot = source.SpotCutoff < 180;
        if (IsSpot)
        {
            SpotDirection = PortableMath.Normalize(source.SpotDirection);
            SpotCosine = PortableMath.SinCosDegrees(source.SpotCutoff).Cos;
            SpotExponent = source.SpotExponent;
        }
    }
}

[InlineArray(Renderer.MaxLights)]
internal struct ActiveLights
{
    private ActiveLight _first;
}
