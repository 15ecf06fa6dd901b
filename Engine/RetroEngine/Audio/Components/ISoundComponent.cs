namespace RetroEngine;

/// <summary>What <see cref="SoundSystem"/> needs of the three sound components.</summary>
internal interface ISoundComponent
{
    Voice Voice { get; set; }

    bool IsPlaying { get; set; }

    SoundWish Wish(Node node);
}

/// <summary>How a component wants its sound played in this tick.</summary>
internal readonly record struct SoundWish(
    Asset<SoundClip>? File, bool Loop, float Volume, float Pitch, string? Bus, Placement Placement);
