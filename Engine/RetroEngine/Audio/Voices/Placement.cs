namespace RetroEngine;

/// <summary>What a <see cref="Placement"/>'s position means.</summary>
internal enum SoundSpace
{
    /// <summary>Its x is a pan, from -1 to 1.</summary>
    Panned,
    World2D,
    World3D,
}

/// <summary>Where a sound comes from: a fixed pan, or a point in 2D or 3D beyond whose range it is silent.</summary>
internal readonly record struct Placement(SoundSpace Space, Vector3 Position, float Range)
{
    public const float DefaultRange2D = 400;
    public const float DefaultRange3D = 30;

    public static Placement Panned(float pan) => new(SoundSpace.Panned, new Vector3(pan, 0, 0), 0);

    public static Placement At(Vector2 position, float range) =>
        new(SoundSpace.World2D, new Vector3(position, 0), range);

    public static Placement At(Vector3 position, float range) => new(SoundSpace.World3D, position, range);
}
