namespace RetroEngine.Assets;

/// <summary>Steps through a song's rows and ticks, following the effects that change speed and order.</summary>
internal sealed class ModSequencer(ModSong song)
{
    /// <summary>From here up, the effect that sets the ticks in a row sets the tempo instead.</summary>
    private const int MinTempo = 32;

    private readonly int[] _loopRows = new int[song.Channels];
    private readonly int[] _loopCounts = new int[song.Channels];
    private int _speed = 6;
    private int _tick = -1;
    private int _rowTicks;
    private (int Order, int Row) _next;

    public int Order { get; private set; }

    public int Row { get; private set; }

    public int Tempo { get; private set; } = 125;

    /// <summary>The tick within the row, which starts again at each repeat of a delayed row.</summary>
    public int Tick => _tick % _speed;

    public bool StartsRow => _tick == 0;

    /// <summary>Where the song is, with the state of its pattern loops: it has come round when this repeats.</summary>
    public (int Order, int Row, long Loops) Place { get; private set; }

    /// <summary>Whether the song has met the effect that stops it.</summary>
    public bool Stops { get; private set; }

    public void Advance()
    {
        _tick++;
        if (_tick < _rowTicks)
        {
            return;
        }

        (Order, Row) = _next;
        Place = (Order, Row, HashOfLoops());
        _tick = 0;
        ReadTiming();
        _next = FindNextRow();
    }

    private long HashOfLoops()
    {
        long hash = 0;
        foreach (int count in _loopCounts)
        {
            hash = (hash * 17) + count;
        }

        return hash;
    }

    private void ReadTiming()
    {
        int repeats = 0;
        for (int channel = 0; channel < song.Channels; channel++)
        {
            var note = song.NoteAt(Order, Row, channel);
            switch (note.Effect)
            {
                case ModEffect.DelayRow:
                    repeats = note.Low;
                    break;
                case ModEffect.SetSpeed when note.Parameter == 0:
                    Stops = true;
                    break;
                case ModEffect.SetSpeed when note.Parameter >= MinTempo:
                    Tempo = note.Parameter;
                    break;
                case ModEffect.SetSpeed:
                    _speed = note.Parameter;
                    break;
            }
        }

        _rowTicks = _speed * (repeats + 1);
    }

    private (int Order, int Row) FindNextRow()
    {
        int? jumpOrder = null;
        int? breakRow = null;
        int? loopRow = null;
        for (int channel = 0; channel < song.Channels; channel++)
        {
            var note = song.NoteAt(Order, Row, channel);
            switch (note.Effect)
            {
                case ModEffect.JumpToOrder:
                    jumpOrder = note.Parameter;
                    breakRow = null;
                    break;
                case ModEffect.BreakPattern:
                    int decimalRow = (note.High * 10) + note.Low;
                    breakRow = decimalRow < ModSong.Rows ? decimalRow : 0;
                    break;
                case ModEffect.LoopPattern:
                    loopRow = StepLoop(channel, note.Low) ?? loopRow;
                    break;
            }
        }

        if (loopRow is not null)
        {
            return (Order, loopRow.Value);
        }

        if (jumpOrder is null && breakRow is null && Row < ModSong.Rows - 1)
        {
            return (Order, Row + 1);
        }

        int order = jumpOrder ?? Order + 1;
        return (order < song.Orders.Length ? order : song.Restart, breakRow ?? 0);
    }

    /// <summary>No repeats mark the start of a channel's loop. Gives the row to go back to, while any remain.</summary>
    private int? StepLoop(int channel, int repeats)
    {
        if (repeats == 0)
        {
            _loopRows[channel] = Row;
            return null;
        }

        _loopCounts[channel] = _loopCounts[channel] == 0 ? repeats : _loopCounts[channel] - 1;
        return _loopCounts[channel] > 0 ? _loopRows[channel] : null;
    }
}
