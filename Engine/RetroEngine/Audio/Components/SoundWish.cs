namespace RetroEngine;

/// <summary>How a component wants its sound played in this tick.</summary>
internal readonly record struct SoundWish(
    Asset<SoundClip>? File, bool Loop, float Volume, float Pitch, string? Bus, Placement Placement);
