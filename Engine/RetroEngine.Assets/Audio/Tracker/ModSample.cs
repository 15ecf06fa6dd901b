namespace RetroEngine.Assets;

/// <summary>An instrument. Its finetune is in eighths of a semitone; it loops unless <c>LoopEnd</c> is 0.</summary>
internal sealed record ModSample(sbyte[] Data, int Finetune, int Volume, int LoopStart, int LoopEnd)
{
    public const int MaxVolume = 64;

    public bool Loops => LoopEnd > 0;

    /// <summary>A finetune is stored as a signed number of four bits.</summary>
    public static int FinetuneOf(int digit) => (sbyte)(digit << 4) >> 4;

    /// <summary>The level at an index, which goes round the loop, or is silent past the end.</summary>
    public int At(int index)
    {
        if (Loops && index >= LoopEnd)
        {
            index = LoopStart + ((index - LoopStart) % (LoopEnd - LoopStart));
        }

        return index < Data.Length ? Data[index] : 0;
    }
}
