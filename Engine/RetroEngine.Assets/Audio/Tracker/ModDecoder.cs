namespace RetroEngine.Assets;

/// <summary>
/// Plays a module as stereo sound, from its first order until it stops or comes round to a row it has played.
/// </summary>
internal sealed class ModDecoder : IAudioDecoder
{
    private const int MaxSeconds = 3 * 3600;

    private readonly ModSong _song;
    private ModSequencer _sequencer;
    private ModChannel[] _channels;
    private long _position;
    private int _leftInTick;

    public ModDecoder(ModSong song, string path)
    {
        _song = song;
        _sequencer = new ModSequencer(song);
        _channels = NewChannels();
        (Frames, Loop) = Measure(path);
    }

    public int Channels => 2;

    public int Rate => 44100;

    public long Frames { get; }

    public AudioLoop? Loop { get; }

    public int Read(Span<float> samples)
    {
        int frames = (int)Math.Min(samples.Length / 2, Frames - _position);
        samples = samples[..(frames * 2)];
        samples.Clear();
        Play(samples, frames);
        return samples.Length;
    }

    public void Seek(long frame)
    {
        // Going round the loop keeps the channels, so that notes ring on across it as they do in a tracker.
        if (_position == Frames && frame == Loop?.Start)
        {
            _position = frame;
            return;
        }

        _sequencer = new ModSequencer(_song);
        _channels = NewChannels();
        _position = 0;
        _leftInTick = 0;
        Play([], (int)Math.Clamp(frame, 0, Frames));
    }

    public void Dispose()
    {
    }

    /// <summary>Follows the song without playing it, to find its length and the frame to which it returns.</summary>
    private (long Frames, AudioLoop? Loop) Measure(string path)
    {
        var sequencer = new ModSequencer(_song);
        var rowStarts = new Dictionary<(int, int, long), long>();
        long frames = 0;
        while (true)
        {
            sequencer.Advance();
            if (sequencer.Stops && frames > 0)
            {
                return (frames, null);
            }

            if (sequencer.StartsRow)
            {
                if (rowStarts.TryGetValue(sequencer.Place, out long start))
                {
                    return (frames, new AudioLoop(start, frames));
                }

                rowStarts[sequencer.Place] = frames;
            }

            frames += TickFrames(sequencer);
            ContentLimits.Check(path, "seconds in the song", frames / Rate, MaxSeconds);
        }
    }

    // The Amiga's left, right, right, left, drawn towards the middle because hard panning is harsh on headphones.
    private ModChannel[] NewChannels() =>
        [.. Enumerable.Range(0, _song.Channels).Select(i => new ModChannel(_song, i % 4 is 0 or 3 ? 0.25f : 0.75f))];

    /// <summary>A tick lasts 2.5 seconds divided by the tempo, here to the nearest frame.</summary>
    private int TickFrames(ModSequencer sequencer) => ((Rate * 5) + sequencer.Tempo) / (2 * sequencer.Tempo);

    private void Play(Span<float> stereo, int frames)
    {
        float gain = 1 / MathF.Sqrt(Math.Max(_song.Channels, ModSong.AmigaChannels));
        for (int done = 0; done < frames;)
        {
            if (_leftInTick == 0)
            {
                StartTick();
            }

            int count = Math.Min(_leftInTick, frames - done);
            foreach (var channel in _channels)
            {
                channel.Voice.Mix(stereo.IsEmpty ? [] : stereo.Slice(done * 2, count * 2), count, Rate, gain);
            }

            done += count;
            _position += count;
            _leftInTick -= count;
        }
    }

    private void StartTick()
    {
        _sequencer.Advance();
        _leftInTick = TickFrames(_sequencer);
        for (int i = 0; i < _channels.Length; i++)
        {
            if (_sequencer.StartsRow)
            {
                _channels[i].StartRow(_song.NoteAt(_sequencer.Order, _sequencer.Row, i));
            }

            _channels[i].Tick(_sequencer.Tick);
        }
    }
}
