namespace Mirrorkeep;

/// <summary>The sound and shake of one event. Particles on its node and its children burst with it.</summary>
[Component, Requires<Transform3D>]
public struct Cue()
{
    /// <summary>What is heard.</summary>
    public Asset<SoundClip>? Sound;

    /// <summary>Its loudness.</summary>
    public float Volume = 1;

    /// <summary>Its pitch; 2 is an octave up.</summary>
    public float Pitch = 1;

    /// <summary>How much the pitch differs from one time to the next.</summary>
    [Limits(0, 0.5f)]
    public float Variety;

    /// <summary>How far it carries.</summary>
    public float Range = 40;

    /// <summary>How hard the camera shakes, from 0 to 1.</summary>
    public float Shake;

    /// <summary>How far above the event its particles start.</summary>
    public float Rise;
}
