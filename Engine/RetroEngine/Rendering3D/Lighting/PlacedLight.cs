using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A light at its place in the world.</summary>
internal readonly struct PlacedLight
{
    // At its range a light is down to 1 / (1 + Falloff) of its strength.
    private const float Falloff = 12;

    // The share of its range from which a mesh gets less and less of it.
    private const float FadeFrom = 0.65f;

    // A spotlight's softness of 1 leaves a thirtieth of the light at the rim, of which this is the logarithm.
    private const float LogOfSoftestRim = -3.4f;
    private const float MaxSpotExponent = 128;

    private readonly Light3D _light;
    private readonly Vector3 _place;
    private readonly Vector3 _direction;
    private readonly float _sin;
    private readonly float _cos;
    private readonly float _exponent;

    public PlacedLight(in Light3D light, Vector3 place, Vector3 direction)
    {
        _light = light;
        _place = place;
        _direction = PortableMath.Normalize(direction);
        Color = new Vector4(light.Color.ToVector4().AsVector3() * light.Energy, 1);
        Brightness = Math.Max(Color.X, Math.Max(Color.Y, Color.Z));
        if (light.Kind == LightKind.Spot)
        {
            (_sin, _cos) = PortableMath.SinCosDegrees(Math.Clamp(light.SpotAngle, 1, 90));
            float exponent = LogOfSoftestRim * light.SpotSoftness / PortableMath.Log(Math.Max(_cos, 0.05f));
            _exponent = Math.Clamp(exponent, 0, MaxSpotExponent);
        }
    }

    public LightKind Kind => _light.Kind;

    public bool CastsShadows => _light.Shadows;

    public float Energy => _light.Energy;

    public Vector4 Color { get; }

    public float Brightness { get; }

    /// <summary>Its place with a W of 1, or the way towards it with a W of 0.</summary>
    public Vector4 Position => Kind == LightKind.Directional ? new Vector4(-_direction, 0) : new Vector4(_place, 1);

    /// <summary>
    /// How much of the light a mesh gets: all, then less near the end of its range, and none beyond it or its cone.
    /// </summary>
    /// <remarks>
    /// The pipeline's own falloff never reaches zero, so without this a mesh would blink as it left the range.
    /// </remarks>
    public float ShareFor(in Box3D bounds)
    {
        if (Kind == LightKind.Directional)
        {
            return 1;
        }

        float share = _light.Range > 0 ? Math.Clamp((1 - Reach(bounds)) / (1 - FadeFrom), 0, 1) : 1;
        if (Kind == LightKind.Spot && share > 0)
        {
            var offset = bounds.Center - _place;
            float along = PortableMath.Dot(offset, _direction);
            float aside = PortableMath.Length(offset - (_direction * along));
            return (aside * _cos) - (along * _sin) > PortableMath.Length(bounds.Size) / 2 ? 0 : share;
        }

        return share;
    }

    /// <summary>
    /// How much it matters to a mesh. Among equals, those near the part that is nearest to the eye win.
    /// </summary>
    public float RelevanceTo(in Box3D bounds, Vector3 eye)
    {
        if (Kind == LightKind.Directional)
        {
            return Brightness;
        }

        float reach = _light.Range > 0 ? Reach(bounds) : 0;
        float distance = PortableMath.Length(bounds.Nearest(eye) - _place);
        return Brightness / (1 + (Falloff * reach * reach)) / (1 + (0.1f * distance));
    }

    /// <summary>How far it is from a point; 0 for a light that has no place.</summary>
    public float DistanceTo(Vector3 point) => Kind == LightKind.Directional ? 0 : PortableMath.Length(point - _place);

    /// <summary>The rasterizer's form of it, in an eye's space.</summary>
    public LightSource InView(in Matrix4x4 view, Vector4 diffuse, Vector4 specular) => new()
    {
        Position = PortableMath.Transform(Position, view),
        Diffuse = diffuse,
        Specular = specular,
        Attenuation = new Vector3(
            1, 0, _light.Range > 0 && Kind != LightKind.Directional ? Falloff / (_light.Range * _light.Range) : 0),
        SpotDirection = PortableMath.TransformDirection(_direction, view),
        SpotCutoff = Kind == LightKind.Spot ? Math.Clamp(_light.SpotAngle, 1, 90) : 180,
        SpotExponent = _exponent,
    };

    private float Reach(in Box3D bounds) => PortableMath.Length(bounds.Nearest(_place) - _place) / _light.Range;
}
