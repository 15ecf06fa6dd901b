namespace RetroEngine.Assets;

/// <summary>
/// A whole decoded sound: interleaved samples from -1 to 1, and the loop that its file marks, if any.
/// </summary>
internal sealed record AudioData(int Channels, int Rate, float[] Samples, AudioLoop? Loop = null)
{
    public int Frames => Samples.Length / Channels;

    public double Seconds => (double)Frames / Rate;
}
