using System.Runtime.InteropServices;

namespace RetroEngine.Tests;

/// <summary>A game whose mixer is read in step with its ticks, as an ideal device would.</summary>
internal sealed class SoundRig : IDisposable
{
    public const int FramesPerTick = Mixer.Rate / GameTime.TicksPerSecond;

    public SoundRig(string scene = "")
    {
        Game = new TestGame(scene)
            .With("level.wav", Wav(Enumerable.Repeat(0.5f, 4 * FramesPerTick)))
            .With("left.wav", Wav(Enumerable.Repeat<float[]>([0.5f, 0], 100).SelectMany(frame => frame), channels: 2))
            .With("right.wav", Wav(Enumerable.Repeat<float[]>([0, 0.5f], 100).SelectMany(frame => frame), channels: 2));
        Mixer = Audio.OpenMixer(realTime: false);
    }

    public TestGame Game { get; }

    public Mixer Mixer { get; }

    public Audio Audio => Game.App.Audio;

    /// <summary>A WAV file of floats at the mixer's rate, with a sampler chunk if it has a loop.</summary>
    public static byte[] Wav(IEnumerable<float> samples, int channels = 1, (int Start, int End)? loop = null)
    {
        var data = MemoryMarshal.AsBytes(samples.ToArray().AsSpan()).ToArray();
        byte[] format = Words(3 | (channels << 16), Mixer.Rate, Mixer.Rate * channels * 4, (channels * 4) | (32 << 16));
        byte[] sampler = loop is var (start, end)
            ? [.. "smpl"u8, .. Words(60, 0, 0, 0, 60, 0, 0, 0, 1, 0, 0, 0, start, end - 1, 0, 0)]
            : [];
        byte[] body =
            [.. "WAVEfmt "u8, .. Words(16), .. format, .. sampler, .. "data"u8, .. Words(data.Length), .. data];
        return [.. "RIFF"u8, .. Words(body.Length), .. body];

        static byte[] Words(params int[] words) => MemoryMarshal.AsBytes(words.AsSpan()).ToArray();
    }

    public static float LargestStep(Vector2[] frames) => frames.Zip(frames[1..], (a, b) => (b - a).Length()).Max();

    /// <summary>The frequency on the left, from its rising zero crossings.</summary>
    public static float Hertz(Vector2[] frames)
    {
        int rises = frames.Zip(frames[1..]).Count(pair => pair.First.X < 0 && pair.Second.X >= 0);
        return rises * (float)Mixer.Rate / frames.Length;
    }

    public Vector2[] Hear(int ticks = 1)
    {
        var frames = new Vector2[ticks * FramesPerTick];
        for (var tick = 0; tick < ticks; tick++)
        {
            Game.Tick();
            Mixer.Read(MemoryMarshal.Cast<Vector2, float>(frames.AsSpan(tick * FramesPerTick, FramesPerTick)));
        }

        return frames;
    }

    public void Dispose() => Game.Dispose();
}
