namespace RetroEngine.Assets;

/// <summary>A ProTracker module: patterns of 64 rows, played in the order of a list.</summary>
internal sealed record ModSong(int Channels, byte[] Orders, int Restart, ModSample[] Samples, byte[] Patterns)
{
    public const int Rows = 64;

    public ModNote NoteAt(int order, int row, int channel)
    {
        var cell = Patterns.AsSpan(((((Orders[order] * Rows) + row) * Channels) + channel) * 4, 4);
        return new ModNote((cell[0] & 0xF0) | (cell[2] >> 4), ((cell[0] & 15) << 8) | cell[1], cell[2] & 15, cell[3]);
    }
}

/// <summary>
/// An instrument, which repeats from <paramref name="LoopStart"/> to <paramref name="LoopEnd"/> if they differ.
/// </summary>
internal sealed record ModSample(sbyte[] Data, int Finetune, int Volume, int LoopStart, int LoopEnd);

/// <summary>One channel's cell of a row; a sample or period of 0 means none.</summary>
internal readonly record struct ModNote(int Sample, int Period, int Effect, int Parameter)
{
    public int High => Parameter >> 4;

    public int Low => Parameter & 15;
}
