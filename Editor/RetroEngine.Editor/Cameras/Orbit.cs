namespace RetroEngine.Editor;

/// <summary>The editor's 3D camera, which looks at a point from a distance.</summary>
internal sealed record Orbit
{
    private const float Fov = 55;
    private const float MinDistance = 0.05f;
    private const float MaxDistance = 50_000;

    // In diagonals of a framed box, which leaves a margin around it.
    private const float FramingDistance = 1.3f;

    public Vector3 Target { get; set; }

    public float Yaw { get; set; } = 30;

    public float Pitch
    {
        get;
        set => field = Math.Clamp(value, -90, 90);
    } = -25;

    public float Distance
    {
        get;
        set => field = float.IsFinite(value) ? Math.Clamp(value, MinDistance, MaxDistance) : field;
    } = 10;

    public bool IsOrthographic { get; set; }

    /// <summary>The matrix that turns the camera's axes to the world's.</summary>
    public Matrix4x4 Turn => new Transform3D { Rotation = new Vector3(Pitch, Yaw, 0) }.Matrix;

    public Vector3 Eye => Target + (Turn.Z.AsVector3() * Distance);

    /// <summary>The height in metres of what shows at the target.</summary>
    public float Height => 2 * Distance * MathF.Tan(float.DegreesToRadians(Fov / 2));

    public View3D View(Vector2I size)
    {
        // Without perspective the eye stands far back, so that nothing near the target is cut off.
        float back = IsOrthographic ? (Distance * 20) + 100 : Distance;
        var camera = new Camera3D
        {
            Fov = Fov,
            OrthographicSize = IsOrthographic ? Height : 0,
            Near = Math.Max(Distance / 100, 0.01f),
            Far = IsOrthographic ? back * 2 : Math.Max(Distance * 50, 500),
        };
        return new View3D(camera, Turn with { Translation = Target + (Turn.Z.AsVector3() * back) }, size);
    }

    public void Frame(Box3D box)
    {
        Target = box.Center;
        Distance = Math.Max(box.Size.Length() * FramingDistance, 0.5f);
    }

    /// <summary>Swings the camera around its target.</summary>
    public void Swing(Vector2 degrees)
    {
        Yaw -= degrees.X;
        Pitch -= degrees.Y;
    }

    /// <summary>Turns the camera where it stands, as when flying.</summary>
    public void Look(Vector2 degrees)
    {
        var eye = Eye;
        Swing(degrees);
        Target += eye - Eye;
    }

    /// <summary>Looks, without perspective, from the positive (1) or negative (-1) end of an axis.</summary>
    public void LookAlong(int axis, int sign)
    {
        (Yaw, Pitch) = axis switch
        {
            0 => (90 * sign, 0),
            1 => (0, -90 * sign),
            _ => (sign > 0 ? 0 : 180, 0),
        };
        IsOrthographic = true;
    }
}
