namespace RetroEngine.Raster;

/// <summary>One of the eight lights.</summary>
public readonly record struct LightSource()
{
    /// <summary>A light that is switched off.</summary>
    public static LightSource Off => new() { Enabled = false };

    /// <summary>Whether the light shines.</summary>
    public bool Enabled { get; init; } = true;

    /// <summary>A place when W is 1, or the direction towards a distant light when W is 0.</summary>
    public Vector4 Position { get; init; } = new(0, 0, 1, 0);

    /// <summary>The light that reaches every side.</summary>
    public Vector4 Ambient { get; init; } = new(0, 0, 0, 1);

    /// <summary>The light that falls on the sides that face it.</summary>
    public Vector4 Diffuse { get; init; } = Vector4.One;

    /// <summary>The light in highlights.</summary>
    public Vector4 Specular { get; init; } = Vector4.One;

    /// <summary>At a distance d, the light is divided by X + Y * d + Z * d * d.</summary>
    public Vector3 Attenuation { get; init; } = new(1, 0, 0);

    /// <summary>Where a spotlight points.</summary>
    public Vector3 SpotDirection { get; init; } = new(0, 0, -1);

    /// <summary>Half the angle of a spotlight's cone in degrees, up to 90; 180 shines all round.</summary>
    public float SpotCutoff { get; init; } = 180;

    /// <summary>How quickly a spotlight fades from its middle.</summary>
    public float SpotExponent { get; init; }
}
