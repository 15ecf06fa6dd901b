namespace RetroEngine.Assets;

/// <summary>
/// Decodes a sound piece by piece. Ogg and MP3 allocate as they read, so keep them off the game's thread.
/// </summary>
internal interface IAudioDecoder : IDisposable
{
    int Channels { get; }

    int Rate { get; }

    /// <summary>The length, once through, as the file states it.</summary>
    long Frames { get; }

    AudioLoop? Loop { get; }

    /// <summary>Fills whole frames and gives the count of samples, which is short only at the end.</summary>
    /// <exception cref="ContentException">The file is damaged at this point.</exception>
    int Read(Span<float> samples);

    void Seek(long frame);
}
