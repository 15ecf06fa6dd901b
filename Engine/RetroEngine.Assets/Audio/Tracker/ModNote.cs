namespace RetroEngine.Assets;

/// <summary>One channel's cell of a row; a sample or period of 0 means none.</summary>
internal readonly record struct ModNote(int Sample, int Period, ModEffect Effect, int Parameter)
{
    public const int Size = 4;

    private const int Extended = 0xE;

    /// <summary>The parameter's first digit.</summary>
    public int High => Parameter >> 4;

    /// <summary>The parameter's second digit, which is all that an extended effect has.</summary>
    public int Low => Parameter & 15;

    public bool SlidesToNote => Effect is ModEffect.SlideToNote or ModEffect.SlideToNoteAndFade;

    public static ModNote Of(ReadOnlySpan<byte> cell)
    {
        int sample = (cell[0] & 0xF0) | (cell[2] >> 4);
        int period = ((cell[0] & 15) << 8) | cell[1];
        int digit = cell[2] & 15;
        int effect = digit == Extended ? (Extended << 4) | (cell[3] >> 4) : digit;
        return new ModNote(sample, period, (ModEffect)effect, cell[3]);
    }
}
