namespace RetroEngine;

/// <summary>
/// Cross-fades to a piece of music when the node appears or its file changes. The music outlives the node.
/// </summary>
[Component]
public struct Music()
{
    /// <summary>The piece; with none, the music fades out.</summary>
    public Asset<SoundClip>? File;

    /// <summary>The length of the cross-fade in seconds.</summary>
    [Limits(0)]
    public float Fade = 1;

    /// <summary>The loudness; 1 is the file's own.</summary>
    [Limits(0, VoiceState.MaxVolume)]
    public float Volume = 1;

    /// <summary>Whether it repeats, between the file's loop points if it has any.</summary>
    public bool Loop = true;

    private bool _hasStarted;
    private SoundClip? _clip;
    private float _volume;
    private Voice _voice;

    internal static void Update(Node node, ref Music music)
    {
        var audio = node.App.Audio;
        if (!music._hasStarted || music._clip != music.File?.Value)
        {
            music._hasStarted = true;
            music._clip = music.File?.Value;
            if (music.File is null)
            {
                audio.StopMusic(music.Fade);
            }
            else
            {
                music._voice = audio.PlayMusic(music.File, music.Fade, music.Volume, music.Loop);
            }
        }
        else if (music._volume != music.Volume)
        {
            audio.SetVolume(music._voice, music.Volume);
        }

        music._volume = music.Volume;
    }
}
