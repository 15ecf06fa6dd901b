namespace RetroEngine.Assets;

/// <summary>Streams a sound that is already in memory.</summary>
internal sealed class ClipDecoder(AudioData clip) : IAudioDecoder
{
    private int _position;

    public AudioData Clip => clip;

    public int Channels => clip.Channels;

    public int Rate => clip.Rate;

    public long Frames => clip.Frames;

    public AudioLoop? Loop => clip.Loop;

    public int Read(Span<float> samples)
    {
        int count = Math.Min(samples.Length / Channels * Channels, clip.Samples.Length - _position);
        clip.Samples.AsSpan(_position, count).CopyTo(samples);
        _position += count;
        return count;
    }

    public void Seek(long frame) => _position = (int)Math.Clamp(frame, 0, Frames) * Channels;

    public void Dispose()
    {
    }
}
