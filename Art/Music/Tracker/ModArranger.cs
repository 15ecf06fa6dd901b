namespace Mirrorkeep.Art;

/// <summary>Lays a song's notes out in channels, with a row for each sixteenth.</summary>
internal sealed class ModArranger
{
    // A slide acts in five of a row's six ticks.
    private const int SlidesPerRow = 5;
    private const int ReleaseRows = 2;
    private const float SoftShare = 0.55f;
    private const float EchoShare = 0.3f;

    private readonly int _rows;

    public ModArranger(Song song)
    {
        _rows = song.Length;
        foreach (var played in song.Notes().GroupBy(played => played.Part, played => played.Note))
        {
            var part = played.Key;
            Note[] notes = [.. played.OrderBy(note => note.Start)];
            for (int voice = 0; voice < part.Voices; voice++)
            {
                AddChannel(part, [.. notes.Where((_, index) => index % part.Voices == voice)], 1, part.Pan);
            }

            if (part.Echo > 0)
            {
                var echoes = notes.Select(note => note with { Start = note.Start + part.Echo });
                AddChannel(part, [.. echoes.Where(note => note.Start < _rows)], EchoShare, part.Pan > 0 ? -0.8f : 0.8f);
            }
        }
    }

    public ModSampleBank Bank { get; } = new();

    public List<(float Pan, ModCell[] Cells)> Channels { get; } = [];

    private void AddChannel(Part part, Note[] notes, float share, float pan)
    {
        var cells = new ModCell[_rows];
        for (int i = 0; i < notes.Length; i++)
        {
            var note = notes[i];
            int volume = (int)Math.Ceiling(part.Volume * share * (note.IsSoft ? SoftShare : 1));
            var cell = Bank.CellFor(part, note.Pitch);
            cells[note.Start] =
                volume == part.Volume ? cell : cell with { Effect = ModEffect.Volume, Parameter = volume };

            // A note fades before the next one takes its channel, as cutting it off would click.
            int next = i + 1 < notes.Length ? notes[i + 1].Start : notes[0].Start + _rows;
            int release = Math.Min(part.Instrument.IsSustained ? note.Start + note.Length : next, next - 1);
            Fade(cells, release, Math.Min(ReleaseRows, next - release), volume);
        }

        Channels.Add((pan, cells));
    }

    private void Fade(ModCell[] cells, int first, int rows, int volume)
    {
        int speed = (int)Math.Ceiling((double)volume / (rows * SlidesPerRow));
        for (int row = first; row < first + rows; row++)
        {
            ref var cell = ref cells[row % _rows];
            if (cell.Effect == ModEffect.None)
            {
                cell = cell with { Effect = ModEffect.VolumeSlide, Parameter = speed };
            }
        }
    }
}
