namespace RetroEngine.Assets;

/// <summary>What the Ogg and MP3 decoders share: faults for the library's exceptions, and exact seeking.</summary>
internal abstract class LibraryDecoder(string path, string format) : IAudioDecoder
{
    private const int BufferFrames = 4096;

    private float[]? _buffer;
    private long _position;

    public int Channels { get; protected init; }

    public int Rate { get; protected init; }

    public long Frames { get; protected init; }

    public AudioLoop? Loop { get; protected init; }

    public int Read(Span<float> samples)
    {
        int wanted = (int)Math.Min(samples.Length / Channels, Frames - Math.Max(_position, 0));
        int done = 0;
        while (done < wanted)
        {
            var some = ReadSome(wanted - done);
            if (some.IsEmpty)
            {
                break;
            }

            some.CopyTo(samples[(done * Channels)..]);
            done += some.Length / Channels;
        }

        return done * Channels;
    }

    public void Seek(long frame)
    {
        frame = Math.Clamp(frame, 0, Frames);
        _position = LibraryGuard.Run(path, format, () => RestartBefore(frame));
        while (_position < frame)
        {
            if (ReadSome(frame - _position).IsEmpty)
            {
                break;
            }
        }
    }

    public abstract void Dispose();

    /// <summary>Starts decoding afresh at or before a frame, and gives the frame that comes next.</summary>
    protected abstract long RestartBefore(long frame);

    /// <summary>Decodes up to that many samples, and gives how many it did; 0 at the end.</summary>
    protected abstract int Decode(float[] buffer, int count);

    private Span<float> ReadSome(long frames)
    {
        _buffer ??= new float[BufferFrames * Channels];
        try
        {
            int read = Decode(_buffer, (int)Math.Min(frames, BufferFrames) * Channels) / Channels;
            _position += read;
            var samples = _buffer.AsSpan(0, read * Channels);
            foreach (ref float sample in samples)
            {
                sample = float.IsNaN(sample) ? 0 : Math.Clamp(sample, -1, 1);
            }

            return samples;
        }
        catch (Exception error) when (error is not ContentException)
        {
            throw LibraryGuard.Damaged(path, format, error);
        }
    }
}
