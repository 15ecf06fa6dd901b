namespace RetroEngine.Assets;

/// <summary>Reads WAV, Ogg Vorbis, MP3 and ProTracker MOD files.</summary>
internal static class AudioImporter
{
    public static IReadOnlyList<string> Extensions { get; } = [".wav", ".ogg", ".oga", ".mp3", ".mod"];

    /// <summary>Decodes a whole sound into memory.</summary>
    public static AudioData Import(IFileReader files, string path) => Decode(files.ReadBytes(path), path);

    /// <summary>Opens a sound for streaming.</summary>
    public static IAudioDecoder Open(IFileReader files, string path) => Open(files.ReadBytes(path), path);

    /// <summary>Opens a sound for streaming; the bytes are never changed, so several decoders may share them.</summary>
    public static IAudioDecoder Open(byte[] bytes, string path)
    {
        if (WavReader.Recognizes(bytes))
        {
            return new ClipDecoder(WavReader.Read(bytes, path));
        }

        return (bytes, ContentPath.Extension(path)) switch
        {
            (_, ".mod") => new ModDecoder(ModReader.Read(bytes, path), path),
            ([(byte)'O', (byte)'g', (byte)'g', (byte)'S', ..], _) => new OggDecoder(bytes, path),
            ([(byte)'I', (byte)'D', (byte)'3', ..] or [0xFF, >= 0xE0, ..], _) or (_, ".mp3") =>
                new Mp3Decoder(bytes, path),
            _ =>
                throw new ContentException(
                    path, "this is not a WAV, Ogg Vorbis, MP3 or MOD sound; save it as one of those"),
        };
    }

    public static AudioData Decode(byte[] bytes, string path)
    {
        using var decoder = Open(bytes, path);
        if (decoder is ClipDecoder whole)
        {
            return whole.Clip;
        }

        ContentLimits.Check(
            path, "samples to hold in memory", decoder.Frames * decoder.Channels, ContentLimits.AudioSamples);
        float[] samples = new float[decoder.Frames * decoder.Channels];
        Array.Resize(ref samples, decoder.Read(samples));
        var loop = decoder.Loop is var (start, end)
            ? AudioLoop.Within(start, end, samples.Length / decoder.Channels)
            : null;
        return new AudioData(decoder.Channels, decoder.Rate, samples, loop);
    }

    internal static void CheckFormat(string path, long channels, long rate)
    {
        if (channels is < 1 or > 8 || rate is < 1000 or > 384_000)
        {
            throw new ContentException(
                path, $"the sound has {channels} channels at {rate} Hz; use 1 to 8 channels at 1000 to 384000 Hz");
        }
    }
}
