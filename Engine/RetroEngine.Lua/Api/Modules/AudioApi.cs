using System.Runtime.CompilerServices;

namespace RetroEngine.Lua;

/// <summary>Effects and music.</summary>
internal static class AudioApi
{
    // Starting a sound may open a decoder, so a tick's budget allows only some hundreds.
    private const int PlayCost = 40_000;

    public static void Declare(ApiTable api)
    {
        api.Record(
            "SoundOptions",
            "volume?: number -- 1 is the file's own.",
            "pitch?: number -- 2 is an octave up.",
            "pan?: number -- From -1, left, to 1.",
            "bus?: string -- \"effects\" unless set.",
            "loop?: boolean -- Whether it repeats until stopped.",
            "position?: Vector -- Where in the 2D or 3D world it sounds from, once.");
        api.Record("Voice");
        api.Module(
            "audio", "Sound. The Sound, Sound2D, Sound3D and Music components do the same for as long as a node lives.")
            .Function(
                "play(file: string, options?: SoundOptions): Voice",
                "Plays a sound file or a .sfx.toml effect.",
                Play,
                PlayCost)
            .Action(
                "stop(voice: Voice, fade?: number)",
                "Stops a sound.",
                call => call.App.Audio.Stop(VoiceAt(call), call.Float(2, 0)))
            .Function(
                "is_playing(voice: Voice): boolean",
                "Whether a sound still plays.",
                call => call.Return(call.App.Audio.IsPlaying(VoiceAt(call))))
            .Action(
                "set_volume(voice: Voice, volume: number)",
                "Changes a sound's volume.",
                call => call.App.Audio.SetVolume(VoiceAt(call), call.Float(2)))
            .Action(
                "set_pitch(voice: Voice, pitch: number)",
                "Changes a sound's pitch.",
                call => call.App.Audio.SetPitch(VoiceAt(call), call.Float(2)))
            .Action(
                "play_music(file: string, fade?: number, volume?: number)",
                "Cross-fades to looping music.",
                call => call.App.Audio.PlayMusic(call.File(1), call.Float(2, 0), call.Float(3, 1)),
                PlayCost)
            .Action(
                "stop_music(fade?: number)",
                "Fades the music out.",
                call => call.App.Audio.StopMusic(call.Float(1, 0)))
            .Function(
                "bus_volume(bus: string): number",
                "The volume of \"master\", \"music\", \"effects\" or \"ui\".",
                call => call.Return((double)call.App.Audio.BusVolume(call.Name(1))))
            .Action(
                "set_bus_volume(bus: string, volume: number)",
                "Sets a bus's volume, which is kept as a setting.",
                call => call.App.Audio.SetBusVolume(call.Name(1), call.Float(2)),
                cost: 100);
    }

    private static int Play(ScriptCall call)
    {
        var (audio, file) = (call.App.Audio, call.File(1));
        float volume = call.Float(call.Option(2, "volume"), 1);
        float pitch = call.Float(call.Option(2, "pitch"), 1);
        string bus = call.Name(call.Option(2, "bus"), Bus.Effects);
        bool loop = call.Bool(call.Option(2, "loop"));
        int position = call.Option(2, "position");
        var voice = !call.Has(position)
            ? audio.Play(file, volume, pitch, call.Float(call.Option(2, "pan"), 0), bus, loop)
            : call.Is(position, FieldKind.Vector3)
                ? audio.PlayAt(file, call.Vector3(position), volume: volume, pitch: pitch, bus: bus)
            : audio.PlayAt(file, call.Vector2(position), volume: volume, pitch: pitch, bus: bus);
        call.Lua.PushUserData(new VoiceView(voice));
        return 1;
    }

    private static Voice VoiceAt(ScriptCall call)
    {
        ref var view = ref call.Lua.ToUserData<VoiceView>(1);
        return Unsafe.IsNullRef(ref view) ? throw call.Expected(1, "voice") : view.Voice;
    }

    private readonly record struct VoiceView(Voice Voice) : IUserData
    {
        public static long Tag => 3;
    }
}
