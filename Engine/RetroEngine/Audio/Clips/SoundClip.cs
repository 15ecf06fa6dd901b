namespace RetroEngine;

/// <summary>A sound that can be played: samples in memory, or a long file that is decoded as it plays.</summary>
public sealed class SoundClip
{
    private readonly byte[]? _encoded;
    private readonly string _path = "";

    /// <summary>Makes a sound from interleaved samples between -1 and 1, which it keeps without copying.</summary>
    /// <exception cref="ArgumentException">It does not have 1 to 8 channels, at 1000 to 384000 Hz.</exception>
    public SoundClip(float[] samples, int channels, int sampleRate)
        : this(new AudioData(channels, sampleRate, samples ?? throw new ArgumentNullException(nameof(samples))))
    {
    }

    internal SoundClip(AudioData data)
    {
        if (data is not { Channels: >= 1 and <= 8, Rate: >= 1000 and <= 384_000 })
        {
            throw new ArgumentException("a sound has 1 to 8 channels, at 1000 to 384000 Hz");
        }

        Samples = data.Samples;
        Channels = data.Channels;
        SampleRate = data.Rate;
        Frames = data.Frames;
        (LoopStart, LoopEnd) = data.Loop ?? new AudioLoop(0, Frames);
    }

    internal SoundClip(IAudioDecoder decoder, byte[] encoded, string path)
    {
        _encoded = encoded;
        _path = path;
        Channels = decoder.Channels;
        SampleRate = decoder.Rate;
        Frames = decoder.Frames;
        (LoopStart, LoopEnd) = decoder.Loop ?? new AudioLoop(0, Frames);
    }

    /// <summary>Its length in seconds, once through.</summary>
    public float Seconds => (float)Frames / SampleRate;

    internal float[] Samples { get; } = [];

    internal int Channels { get; }

    internal int SampleRate { get; }

    internal long Frames { get; }

    internal long LoopStart { get; }

    internal long LoopEnd { get; }

    internal bool IsStreamed => _encoded is not null;

    internal IAudioDecoder OpenDecoder() => AudioImporter.Open(_encoded ?? [], _path);
}
