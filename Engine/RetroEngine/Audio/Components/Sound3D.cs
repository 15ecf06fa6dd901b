namespace RetroEngine;

/// <summary>Plays a sound from the node's place in the 3D world.</summary>
[Component]
[Requires<Transform3D>]
[Emits(ISoundComponent.Finished, "When the sound has played to its end.")]
public struct Sound3D() : ISoundComponent
{
    /// <summary>A sound file, or a chip effect (*.sfx.toml).</summary>
    public Asset<SoundClip>? File;

    /// <summary>Whether it plays; it turns false at the sound's end.</summary>
    public bool Playing = true;

    /// <summary>Whether it repeats, between the file's loop points if it has any.</summary>
    public bool Loop;

    /// <summary>The loudness; 1 is the file's own.</summary>
    [Limits(0, VoiceState.MaxVolume)]
    public float Volume = 1;

    /// <summary>The pitch and speed; 2 is an octave up.</summary>
    [Limits(VoiceState.MinPitch, VoiceState.MaxPitch)]
    public float Pitch = 1;

    /// <summary>The distance in metres at which it has faded to silence.</summary>
    [Limits(0)]
    public float Range = Placement.DefaultRange3D;

    /// <summary>The bus that it plays through.</summary>
    public string Bus = RetroEngine.Bus.Effects;

    Voice ISoundComponent.Voice { get; set; }

    bool ISoundComponent.IsPlaying { readonly get => Playing; set => Playing = value; }

    readonly SoundWish ISoundComponent.Wish(Node node) =>
        new(File, Loop, Volume, Pitch, Bus, Placement.At(node.GlobalPosition3D, Range));
}
