namespace RetroEngine.Assets;

/// <summary>A whole decoded sound: interleaved samples from -1 to 1, and any loop that its file marks.</summary>
internal sealed record AudioData(int Channels, int Rate, float[] Samples, AudioLoop? Loop = null)
{
    public int Frames => Samples.Length / Channels;

    /// <summary>Makes room for samples, or refuses a count that is past the limit.</summary>
    public static float[] Allocate(long samples, string path)
    {
        ContentLimits.Check(path, "samples to hold in memory", samples, ContentLimits.AudioSamples);
        return new float[samples];
    }

    public static AudioData ReadAll(IAudioDecoder decoder, string path)
    {
        float[] samples = Allocate(decoder.Frames * decoder.Channels, path);

        // A file may hold less than it states.
        int count = decoder.Read(samples);
        Array.Resize(ref samples, count);
        var loop = decoder.Loop is { } stated
            ? AudioLoop.Within(stated.Start, stated.End, count / decoder.Channels)
            : null;
        return new AudioData(decoder.Channels, decoder.Rate, samples, loop);
    }
}
