namespace RetroEngine.Assets;

/// <summary>Steps through a song's rows and ticks, following the effects that change speed and order.</summary>
internal sealed class ModSequencer(ModSong song)
{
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

    /// <summary>Whether this row holds the effect that stops the song.</summary>
    public bool Stops { get; private set; }

    public void Advance()
    {
        if (++_tick < _rowTicks)
        {
            return;
        }

        (Order, Row) = _next;
        long loops = 0;
        foreach (int count in _loopCounts)
        {
            loops = (loops * 17) + count;
        }

        Place = (Order, Row, loops);
        _tick = 0;
        ReadRow();
    }

    private void ReadRow()
    {
        int? jump = null, breakRow = null, loopRow = null;
        int repeats = 0;
        for (int channel = 0; channel < song.Channels; channel++)
        {
            var note = song.NoteAt(Order, Row, channel);
            switch (note.Effect)
            {
                case 0xB:
                    (jump, breakRow) = (note.Parameter, null);
                    break;
                case 0xD:
                    breakRow = (note.High * 10) + note.Low is < ModSong.Rows and int row ? row : 0;
                    break;
                case 0xE when note.High == 6 && note.Low == 0:
                    _loopRows[channel] = Row;
                    break;
                case 0xE when note.High == 6:
                    _loopCounts[channel] = _loopCounts[channel] == 0 ? note.Low : _loopCounts[channel] - 1;
                    loopRow = _loopCounts[channel] > 0 ? _loopRows[channel] : loopRow;
                    break;
                case 0xE when note.High == 0xE:
                    repeats = note.Low;
                    break;
                case 0xF when note.Parameter >= 32:
                    Tempo = note.Parameter;
                    break;
                case 0xF:
                    Stops |= note.Parameter == 0;
                    _speed = note.Parameter == 0 ? _speed : note.Parameter;
                    break;
            }
        }

        _rowTicks = _speed * (repeats + 1);
        if (loopRow is { } back)
        {
            _next = (Order, back);
        }
        else if (jump is not null || breakRow is not null || Row == ModSong.Rows - 1)
        {
            int order = jump ?? Order + 1;
            _next = (order < song.Orders.Length ? order : song.Restart, breakRow ?? 0);
        }
        else
        {
            _next = (Order, Row + 1);
        }
    }
}
