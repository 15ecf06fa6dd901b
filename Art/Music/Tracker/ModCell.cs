namespace Mirrorkeep.Art;

/// <summary>What one channel does in one row of a module. A sample or period of 0 means none.</summary>
internal readonly record struct ModCell(int Sample = 0, int Period = 0, ModEffect Effect = default, int Parameter = 0)
{
    public byte[] ToBytes() =>
        [(byte)((Sample & 0xF0) | (Period >> 8)), (byte)Period, (byte)((Sample << 4) | (int)Effect), (byte)Parameter];
}

/// <summary>The effects that the songs use, by ProTracker's numbers.</summary>
internal enum ModEffect
{
    None = 0,
    Pan = 0x8,
    VolumeSlide = 0xA,
    Jump = 0xB,
    Volume = 0xC,
    Tempo = 0xF,
}
