namespace RetroEngine.Assets;

/// <summary>Reads WAV, Ogg Vorbis, MP3 and ProTracker MOD files.</summary>
internal static class AudioImporter
{
    public static IReadOnlyList<string> Extensions { get; } = [".wav", ".ogg", ".oga", ".mp3", ".mod"];

    /// <summary>Opens a sound for streaming; the bytes are never changed, so several decoders may share them.</summary>
    public static IAudioDecoder Open(byte[] bytes, string path)
    {
        string extension = ContentPath.Extension(path);
        if (WavReader.Recognizes(bytes))
        {
            return new ClipDecoder(WavReader.Read(bytes, path));
        }

        // A module starts with its title, and the oldest have no signature at all.
        if (extension == ".mod")
        {
            return new ModDecoder(ModReader.Read(bytes, path), path);
        }

        if (bytes.AsSpan().StartsWith("OggS"u8))
        {
            return new OggDecoder(bytes, path);
        }

        if (extension == ".mp3" || Mp3Index.Recognizes(bytes))
        {
            return new Mp3Decoder(bytes, path);
        }

        throw new ContentException(path, "this is not a WAV, Ogg Vorbis, MP3 or MOD sound; save it as one of those");
    }

    /// <summary>Decodes a whole sound into memory.</summary>
    public static AudioData Decode(byte[] bytes, string path)
    {
        using var decoder = Open(bytes, path);
        return decoder is ClipDecoder whole ? whole.Clip : AudioData.ReadAll(decoder, path);
    }
}
