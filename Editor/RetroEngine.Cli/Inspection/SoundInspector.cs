using System.Text.Json.Nodes;

namespace RetroEngine.Cli;

/// <summary>Measures a sound by decoding all of it, and draws its waveform.</summary>
internal static class SoundInspector
{
    private const int PictureWidth = 512;
    private const int PictureHeight = 128;

    public static Findings Read(IFileReader files, string path)
    {
        using var decoder = AudioImporter.Open(files.ReadBytes(path), path);
        float[] block = new float[4096 * decoder.Channels];
        float[] peaks = new float[PictureWidth];
        long count = 0;
        double squares = 0;
        for (int read = decoder.Read(block); read > 0; read = decoder.Read(block))
        {
            foreach (float sample in block.AsSpan(0, read))
            {
                long column = count * PictureWidth / (decoder.Frames * decoder.Channels);
                peaks[column] = Math.Max(peaks[column], Math.Abs(sample));
                squares += (double)sample * sample;
                count++;
            }
        }

        var facts = new JsonObject
        {
            ["kind"] = "audio",
            ["channels"] = decoder.Channels,
            ["rate"] = decoder.Rate,
            ["seconds"] = Math.Round((double)count / decoder.Channels / decoder.Rate, 6),
            ["rms"] = Math.Round(Math.Sqrt(squares / Math.Max(count, 1)), 8),
        };
        if (decoder.Loop is { } loop)
        {
            facts["loop_start"] = loop.Start;
            facts["loop_end"] = loop.End;
        }

        return new Findings(facts, () => Waveform(peaks));
    }

    private static Image Waveform(float[] peaks)
    {
        var picture = new Image(PictureWidth, PictureHeight);
        for (int y = 0; y < PictureHeight; y++)
        {
            float level = Math.Abs((y * 2f / PictureHeight) - 1);
            for (int x = 0; x < PictureWidth; x++)
            {
                picture.ColorRow(y)[x] = level <= peaks[x] ? Rgba.White : Rgba.Black;
            }
        }

        return picture;
    }
}
