namespace RetroEngine;

/// <summary>What <see cref="SoundSystem{T}"/> needs of the three sound components.</summary>
internal interface ISoundComponent
{
    const string Finished = "sound_finished";

    Voice Voice { get; set; }

    bool IsPlaying { get; set; }

    SoundWish Wish(Node node);
}
