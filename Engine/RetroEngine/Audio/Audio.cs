namespace RetroEngine;

/// <summary>Plays sounds and music. Nothing that it tells a game depends on whether anyone can hear them.</summary>
/// <remarks>
/// A volume runs from 0 to 16, where 1 is the file's own. A pitch runs from 1/16 to 16, where 2 is an octave up, and a
/// pan from -1 (left) to 1 (right). Numbers beyond these are clamped. A file that is missing or has faults is a
/// <see cref="ContentException"/>, and an unknown bus an <see cref="ArgumentException"/>.
/// </remarks>
public sealed class Audio
{
    private readonly App _app;
    private Mixer? _mixer;
    private Voice _music;
    private string? _musicFile;

    internal Audio(App app)
    {
        _app = app;
        BusSet = new BusSet(app.Settings);
        Voices = new VoicePool(BusSet.Find(Bus.Master));
    }

    /// <summary>The file of the music that plays, or null.</summary>
    public string? CurrentMusic => IsPlaying(_music) ? _musicFile : null;

    /// <summary>The names of the buses: master, music, effects, ui and the project's own.</summary>
    public IReadOnlyList<string> Buses => BusSet.Names;

    internal BusSet BusSet { get; }

    internal VoicePool Voices { get; }

    internal Ears Ears { get; set; }

    /// <summary>Plays a file. The sound belongs to no node, and carries on through pauses and scene changes.</summary>
    public Voice Play(
        string file, float volume = 1, float pitch = 1, float pan = 0, string bus = Bus.Effects, bool loop = false) =>
        Play(Load(file), volume, pitch, pan, bus, loop);

    /// <summary>Plays a clip. The sound belongs to no node, and carries on through pauses and scene changes.</summary>
    public Voice Play(
        SoundClip clip,
        float volume = 1,
        float pitch = 1,
        float pan = 0,
        string bus = Bus.Effects,
        bool loop = false) => Start(clip, volume, pitch, Placement.Panned(pan), bus, loop).Handle;

    /// <summary>Plays a file once at a place in the 2D world, from which it carries for a range in pixels.</summary>
    public Voice PlayAt(
        string file,
        Vector2 position,
        float volume = 1,
        float pitch = 1,
        float range = Placement.DefaultRange2D,
        string bus = Bus.Effects) => Start(Load(file), volume, pitch, Placement.At(position, range), bus).Handle;

    /// <summary>Plays a file once at a place in the 3D world, from which it carries for a range in metres.</summary>
    public Voice PlayAt(
        string file,
        Vector3 position,
        float volume = 1,
        float pitch = 1,
        float range = Placement.DefaultRange3D,
        string bus = Bus.Effects) => Start(Load(file), volume, pitch, Placement.At(position, range), bus).Handle;

    /// <summary>Cross-fades to a piece of music over some seconds; the piece that already plays carries on.</summary>
    public Voice PlayMusic(string file, float fade = 0, float volume = 1, bool loop = true) =>
        PlayMusic(_app.Assets.Load<SoundClip>(file), fade, volume, loop);

    /// <summary>Fades the music out over some seconds.</summary>
    public void StopMusic(float fade = 0)
    {
        Stop(_music, fade);
        _music = default;
    }

    /// <summary>Whether a voice still plays, as counted in ticks; a paused one does.</summary>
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

    /// <summary>Puts a voice between left (-1) and right (1), instead of at any place in the world.</summary>
    public void SetPan(Voice voice, float pan) => Voices.Find(voice)?.Placement = Placement.Panned(pan);

    /// <summary>Holds a voice where it is, or lets it go on.</summary>
    public void SetPaused(Voice voice, bool paused) => Voices.Find(voice)?.IsPaused = paused;

    /// <summary>The player's volume for a bus, from 0 to 1.</summary>
    public float BusVolume(string bus) => BusSet.Find(bus).Volume;

    /// <summary>Sets the player's volume for a bus, from 0 to 1. It persists as <c>volume.BUS</c>.</summary>
    public void SetBusVolume(string bus, float volume) => BusSet.Find(bus).Volume = volume;

    /// <summary>Turns a bus down to a share of the player's volume, as under a line of speech; 1 undoes it.</summary>
    public void Duck(string bus, float share) => BusSet.Find(bus).Duck = share;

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
        var voice = Start(file.Value, volume, pitch: 1, Placement.Panned(0), Bus.Music, loop);
        voice.FadeIn(fade);
        _music = voice.Handle;
        _musicFile = file.Path;
        return _music;
    }

    internal VoiceState Start(
        SoundClip clip, float volume, float pitch, Placement placement, string bus, bool loop = false)
    {
        ArgumentNullException.ThrowIfNull(clip);
        var voice = Voices.Start(clip, BusSet.Find(bus), loop, keep: _music);
        voice.Volume = volume;
        voice.Pitch = pitch;
        voice.Placement = placement;
        return voice;
    }

    internal void EndTick()
    {
        Voices.Advance(Ears, _app.Time.Ticks);
        _mixer?.Follow(Voices, _app.Log);
        Voices.ForgetEnded();
    }

    private SoundClip Load(string file) => _app.Assets.Load<SoundClip>(file).Value;
}
