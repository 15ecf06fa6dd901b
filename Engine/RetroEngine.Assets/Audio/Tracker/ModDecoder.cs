namespace RetroEngine.Assets;

/// <summary>
/// Plays a module as stereo sound, from its first order until it stops or comes round to a row it has played.
/// </summary>
internal sealed class ModDecoder : IAudioDecoder
{
    private const int LongestSeconds = 3 * 3600;

    private readonly ModSong _song;
    private ModSequencer _sequencer;
    private ModChannel[] _channels;
    private long _position;
    private int _leftInTick;

    public ModDecoder(ModSong song, string path)
    {
        _song = song;
        var reached = new Dictionary<(int, int, long), long>();
        var sequencer = new ModSequencer(song);
        for (sequencer.Advance(); !sequencer.StartsRow || reached.TryAdd(sequencer.Place, Frames); sequencer.Advance())
        {
            if (sequencer.Stops && Frames > 0)
            {
                break;
            }

            Frames += TickFrames(sequencer);
            ContentLimits.Check(path, "seconds in the song", Frames / Rate, LongestSeconds);
        }

        Loop = sequencer.Stops ? null : AudioLoop.Within(reached[sequencer.Place], Frames, Frames);
        (_sequencer, _channels) = (new ModSequencer(song), NewChannels());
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

        (_sequencer, _channels, _position, _leftInTick) = (new ModSequencer(_song), NewChannels(), 0, 0);
        Play([], (int)Math.Clamp(frame, 0, Frames));
    }

    public void Dispose()
    {
    }

    // The Amiga's left, right, right, left, drawn towards the middle because hard panning is harsh on headphones.
    private ModChannel[] NewChannels() =>
        [.. Enumerable.Range(0, _song.Channels).Select(i => new ModChannel(_song, i % 4 is 0 or 3 ? 0.25f : 0.75f))];

    private int TickFrames(ModSequencer sequencer) => ((Rate * 5) + sequencer.Tempo) / (2 * sequencer.Tempo);

    private void Play(Span<float> stereo, int frames)
    {
        float gain = 1 / MathF.Sqrt(Math.Max(_song.Channels, 4));
        for (int done = 0; done < frames;)
        {
            if (_leftInTick == 0)
            {
                StartTick();
            }

            int count = Math.Min(_leftInTick, frames - done);
            foreach (var channel in _channels)
            {
                channel.Mix(stereo.IsEmpty ? [] : stereo.Slice(done * 2, count * 2), count, Rate, gain);
            }

            (done, _leftInTick, _position) = (done + count, _leftInTick - count, _position + count);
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
