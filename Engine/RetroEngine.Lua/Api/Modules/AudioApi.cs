using System.Runtime.CompilerServices;

namespace RetroEngine.Lua;

/// <summary>Effects and music.</summary>
internal static class AudioApi
{
    // Starting a sound may open a decoder, so a tick's budget allows only some hundreds.
    private const int PlayCost = 40_000;

    private const string VolumeKey = "volume?: number -- 1 is the file's own.";
    private const string PitchKey = "pitch?: number -- 2 is an octave up.";
    private const string BusKey = "bus?: string -- \"effects\" unless set.";

    private static readonly ApiRecord SoundOptions = new(
        "SoundOptions",
        VolumeKey,
        PitchKey,
        "pan?: number -- From -1, left, to 1.",
        BusKey,
        "loop?: boolean -- Whether it repeats until stopped.");

    private static readonly ApiRecord PlacedSoundOptions = new(
        "PlacedSoundOptions",
        VolumeKey,
        PitchKey,
        "range?: number -- How far it carries; 400 pixels or 30 metres unless set.",
        BusKey);

    public static void Declare(ApiTable api)
    {
        api.Add(SoundOptions, PlacedSoundOptions, new ApiRecord("Voice"));
        var audio = api.Module(
            "audio",
            "Sound. The Sound, Sound2D, Sound3D and Music components do the same for as long as a node lives.");
        DeclareVoices(audio);
        DeclareMusic(audio);
        DeclareBuses(audio);
    }

    private static void DeclareVoices(ApiModule audio) => audio
        .Function(
            "play(file: string, options?: SoundOptions): Voice",
            "Plays a sound file or a .sfx.toml effect.",
            Play,
            PlayCost)
        .Function(
            "play_at(file: string, position: Vector, options?: PlacedSoundOptions): Voice",
            "Plays a file once at a place in the 2D or 3D world.",
            PlayAt,
            PlayCost)
        .Action(
            "stop(voice: Voice, fade?: number)",
            "Stops a sound, at once or with a fade of some seconds.",
            call => call.App.Audio.Stop(VoiceOf(call), call.Float(2, 0)))
        .Function(
            "is_playing(voice: Voice): boolean",
            "Whether a sound still plays.",
            call => call.Return(call.App.Audio.IsPlaying(VoiceOf(call))))
        .Action(
            "set_volume(voice: Voice, volume: number)",
            "Changes a sound's volume.",
            call => call.App.Audio.SetVolume(VoiceOf(call), call.Float(2)))
        .Action(
            "set_pitch(voice: Voice, pitch: number)",
            "Changes a sound's pitch.",
            call => call.App.Audio.SetPitch(VoiceOf(call), call.Float(2)))
        .Action(
            "set_pan(voice: Voice, pan: number)",
            "Moves a sound between left, -1, and right, 1.",
            call => call.App.Audio.SetPan(VoiceOf(call), call.Float(2)))
        .Action(
            "set_paused(voice: Voice, paused: boolean)",
            "Holds a sound where it is, or lets it go on.",
            call => call.App.Audio.SetPaused(VoiceOf(call), call.Bool(2)));

    private static void DeclareMusic(ApiModule audio) => audio
        .Function(
            "play_music(file: string, fade?: number, volume?: number, loop?: boolean): Voice",
            "Cross-fades over some seconds to music, which loops unless told not to.",
            PlayMusic,
            PlayCost)
        .Action(
            "stop_music(fade?: number)",
            "Fades the music out over some seconds.",
            call => call.App.Audio.StopMusic(call.Float(1, 0)))
        .Function(
            "current_music(): string?",
            "The file of the music that plays, or nil.",
            call => call.Return(call.App.Audio.CurrentMusic));

    private static void DeclareBuses(ApiModule audio) => audio
        .Function(
            "bus_volume(bus: string): number",
            "The player's volume for \"master\", \"music\", \"effects\", \"ui\" or a bus of the project.",
            call => call.Return((double)call.App.Audio.BusVolume(call.Name(1))))
        .Action(
            "set_bus_volume(bus: string, volume: number)",
            "Sets a bus's volume, from 0 to 1; this is kept as a setting.",
            call => call.App.Audio.SetBusVolume(call.Name(1), call.Float(2)),
            cost: 100)
        .NotForMods()
        .Action(
            "duck(bus: string, share: number)",
            "Turns a bus down to a share of the player's volume for now; 1 undoes it.",
            call => call.App.Audio.Duck(call.Name(1), call.Float(2)),
            cost: 40);

    private static int Play(ScriptCall call)
    {
        const int Options = 2;
        call.CheckOptions(Options, SoundOptions);
        var (volume, pitch, bus) = CommonOptions(call, Options);
        float pan = call.Float(call.Option(Options, "pan"), 0);
        bool loop = call.Bool(call.Option(Options, "loop"));
        return Return(call, call.App.Audio.Play(call.File(1), volume, pitch, pan, bus, loop));
    }

    private static int PlayAt(ScriptCall call)
    {
        const int Options = 3;
        call.CheckOptions(Options, PlacedSoundOptions);
        var (volume, pitch, bus) = CommonOptions(call, Options);
        float defaultRange = call.Is3D(2) ? Placement.DefaultRange3D : Placement.DefaultRange2D;
        float range = call.Float(call.Option(Options, "range"), defaultRange);
        var voice = call.Is3D(2)
            ? call.App.Audio.PlayAt(call.File(1), call.Vector3(2), volume, pitch, range, bus)
            : call.App.Audio.PlayAt(call.File(1), call.Vector2(2), volume, pitch, range, bus);
        return Return(call, voice);
    }

    private static int PlayMusic(ScriptCall call) =>
        Return(call, call.App.Audio.PlayMusic(call.File(1), call.Float(2, 0), call.Float(3, 1), call.Bool(4, true)));

    private static (float Volume, float Pitch, string Bus) CommonOptions(ScriptCall call, int options) => (
        call.Float(call.Option(options, "volume"), 1),
        call.Float(call.Option(options, "pitch"), 1),
        call.Name(call.Option(options, "bus"), Bus.Effects));

    private static int Return(ScriptCall call, Voice voice)
    {
        call.Lua.PushUserData(new VoiceView(voice));
        return 1;
    }

    private static Voice VoiceOf(ScriptCall call)
    {
        ref var view = ref call.Lua.ToUserData<VoiceView>(1);
        return Unsafe.IsNullRef(ref view) ? throw call.Expected(1, "voice") : view.Voice;
    }

    private readonly record struct VoiceView(Voice Voice) : IUserData
    {
        public static long Tag => UserDataTags.Voice;
    }
}
