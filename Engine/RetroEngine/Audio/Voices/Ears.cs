using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Where the player hears from in this tick, in 2D and in 3D.</summary>
internal readonly record struct Ears(Vector2 Position2D, float ScreenWidth, Vector3 Position3D, Vector3 Right3D)
{
    // A sound that is beside the listener is still heard a little by the far ear.
    private const float MaxPan = 0.9f;

    /// <summary>The left and right gain of a sound.</summary>
    public Vector2 Hear(in Placement sound)
    {
        if (sound.Space == SoundSpace.Panned)
        {
            return Balance(sound.Position.X);
        }

        var flat = sound.Space == SoundSpace.World2D;
        var offset = sound.Position - (flat ? new Vector3(Position2D, 0) : Position3D);
        var distance = PortableMath.Length(offset);
        bool isInRange = distance < sound.Range;
        if (!isInRange)
        {
            return Vector2.Zero;
        }

        // Within a metre the pan narrows, so that a sound does not jump sides as it passes through the listener.
        var side = flat ? offset.X / (ScreenWidth / 2) : PortableMath.Dot(offset, Right3D) / Math.Max(distance, 1);
        var nearness = 1 - (distance / sound.Range);
        return Balance(Math.Clamp(side, -1, 1) * MaxPan) * (flat ? nearness : nearness * nearness);
    }

    private static Vector2 Balance(float pan) => float.IsNaN(pan)
        ? Vector2.One
        : new Vector2(Math.Clamp(1 - pan, 0, 1), Math.Clamp(1 + pan, 0, 1));
}
