namespace RetroEngine.Assets;

/// <summary>A ProTracker module: patterns of 64 rows, played in the order of a list.</summary>
internal sealed record ModSong(int Channels, byte[] Orders, int Restart, ModSample[] Samples, byte[] Patterns)
{
    public const int Rows = 64;

    /// <summary>The channels of the Amiga itself; more come from other trackers.</summary>
    public const int AmigaChannels = 4;

    public ModNote NoteAt(int order, int row, int channel)
    {
        int cell = (((Orders[order] * Rows) + row) * Channels) + channel;
        return ModNote.Of(Patterns.AsSpan(cell * ModNote.Size));
    }
}
