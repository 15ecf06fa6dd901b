namespace RetroEngine;

/// <summary>Plays sounds and music. Nothing that it tells a game depends on whether anyone can hear them.</summary>
public sealed partial class Audio
{
    private readonly App _app;
    private Mixer? _mixer;
    private Voice _music;

    internal Audio(App app)
    {
        _app = app;
        _buses.Add(Bus.Master, new Bus(Bus.Master, null, app.Settings));
        AddBus(Bus.Music);
        AddBus(Bus.Effects);
        AddBus(Bus.UI);
    }

    /// <summary>The file of the music that plays, or null.</summary>
    public string? CurrentMusic { get => IsPlaying(_music) ? field : null; private set; }

    internal VoicePool Voices { get; } = new();

    internal Ears Ears { get; set; }

    /// <summary>Plays a file; pitch 2 is an octave up, and pan runs from -1 (left) to 1 (right).</summary>
    /// <exception cref="ContentException">The file is missing or has faults.</exception>
    public Voice Play(
        string file, float volume = 1, float pitch = 1, float pan = 0, string bus = Bus.Effects, bool loop = false) =>
        Play(Load(file), volume, pitch, pan, bus, loop);

    /// <summary>Plays a clip; pitch 2 is an octave up, and pan runs from -1 (left) to 1 (right).</summary>
    public Voice Play(
        SoundClip clip,
        float volume = 1,
        float pitch = 1,
        float pan = 0,
        string bus = Bus.Effects,
        bool loop = false) => new(Start(clip, volume, pitch, Placement.Panned(pan), bus, loop).Id);

    /// <summary>Plays a file once at a place in the 2D world, from which it carries for a range in pixels.</summary>
    public Voice PlayAt(
        string file,
        Vector2 position,
        float volume = 1,
        float pitch = 1,
        float range = Placement.DefaultRange2D,
        string bus = Bus.Effects) =>
        new(Start(Load(file), volume, pitch, Placement.At(position, range), bus, false).Id);

    /// <summary>Plays a file once at a place in the 3D world, from which it carries for a range in metres.</summary>
    public Voice PlayAt(
        string file,
        Vector3 position,
        float volume = 1,
        float pitch = 1,
        float range = Placement.DefaultRange3D,
        string bus = Bus.Effects) =>
        new(Start(Load(file), volume, pitch, Placement.At(position, range), bus, false).Id);

    /// <summary>Cross-fades to a piece of music over some seconds; the piece that already plays carries on.</summary>
    public Voice PlayMusic(string file, float fade = 0, float volume = 1, bool loop = true) =>
        PlayMusic(_app.Assets.Load<SoundClip>(file), fade, volume, loop);

    /// <summary>Fades the music out over some seconds.</summary>
    public void StopMusic(float fade = 0)
    {
        Stop(_music, fade);
        _music = default;
    }

    /// <summary>Whether a voice still plays, as counted in ticks.</summary>
    public bool IsPlaying(Voice voice) => Voices.Find(voice) is not null;

    /// <summary>Ends a voice, at once or with a fade of some seconds.</summary>
    public void Stop(Voice voice, float fade = 0)
    {
        if (Voices.Find(voice) is not { } state)
        {
            return;
        }

        if (fade > 0)
        {
            state.FadeOut(fade);
        }
        else
        {
            Voices.Stop(state);
        }
    }

    /// <summary>Changes a voice's volume; 1 is the file's own.</summary>
    public void SetVolume(Voice voice, float volume) => Voices.Find(voice)?.Volume = volume;

    /// <summary>Changes a voice's pitch and speed.</summary>
    public void SetPitch(Voice voice, float pitch) => Voices.Find(voice)?.Pitch = pitch;

    /// <summary>Moves a voice between left (-1) and right (1).</summary>
    public void SetPan(Voice voice, float pan) => Voices.Find(voice)?.Placement = Placement.Panned(pan);

    /// <summary>Holds a voice where it is, or lets it go on.</summary>
    public void SetPaused(Voice voice, bool paused) => Voices.Find(voice)?.IsPaused = paused;

    /// <summary>Makes the mixer for a device or a test to read. Without one, no sample is ever computed.</summary>
    internal Mixer OpenMixer(bool realTime)
    {
        _mixer = _app.AddService(new Mixer(realTime));
        Voices.Playing.ForEach(voice => voice.IsNew = true);
        return _mixer;
    }

    internal Voice PlayMusic(Asset<SoundClip> file, float fade, float volume, bool loop)
    {
        if (Voices.Find(_music) is { IsFadingOut: false } playing && playing.Clip == file.Value)
        {
            playing.Volume = volume;
            return _music;
        }

        StopMusic(fade);
        var voice = Start(file.Value, volume, 1, default, Bus.Music, loop);
        voice.FadeIn(fade);
        CurrentMusic = file.Path;
        return _music = new Voice(voice.Id);
    }

    internal VoiceState Start(SoundClip clip, float volume, float pitch, Placement placement, string bus, bool loop)
    {
        var voice = Voices.Start(clip, FindBus(bus), loop, keep: _music);
        (voice.Volume, voice.Pitch, voice.Placement) = (volume, pitch, placement);
        return voice;
    }

    internal void EndTick()
    {
        var playing = Voices.Playing;
        for (var i = playing.Count - 1; i >= 0; i--)
        {
            var voice = playing[i];
            voice.Tick(Ears);
            if (voice.HasFadedOut || (!voice.Owner.IsNull && voice.ClaimedAt != _app.Time.Ticks))
            {
                Voices.Stop(voice);
            }
        }

        _mixer?.Follow(Voices, _app.Log);
        Voices.Stopped.Clear();
        for (var i = playing.Count - 1; i >= 0; i--)
        {
            playing[i].IsNew = false;
            if (playing[i].HasPlayedOut)
            {
                Voices.Forget(playing[i]);
            }
        }
    }

    private SoundClip Load(string file) => _app.Assets.Load<SoundClip>(file).Value;
}
