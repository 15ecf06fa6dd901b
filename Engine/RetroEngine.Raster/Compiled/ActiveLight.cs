using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>A light that is on, as the lighting stage reads it.</summary>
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
