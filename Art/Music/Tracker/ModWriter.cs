using System.Text;

namespace Mirrorkeep.Art;

/// <summary>Writes a song in ProTracker's format, with FastTracker's mark for more than four channels.</summary>
internal static class ModWriter
{
    private const int PatternRows = 64;
    private const int CellBytes = 4;
    private const int SampleSlots = 31;
    private const int OrderSlots = 128;

    public static byte[] Write(Song song)
    {
        var arranger = new ModArranger(song);
        var samples = arranger.Bank.Samples;

        // The channels after the parts' carry the tempo and the jumps. Trackers expect an even number.
        int channels = (arranger.Channels.Count + 3) / 2 * 2;
        List<byte[]> patterns = [];
        List<byte> orders = [];
        var setup = Setup(song, arranger, channels);
        foreach (var rows in Rows(song, arranger, channels).Chunk(PatternRows).Prepend([setup]))
        {
            var bytes = rows.SelectMany(row => row).SelectMany(cell => cell.ToBytes());
            byte[] pattern = Padded(bytes, PatternRows * channels * CellBytes);
            int known = patterns.FindIndex(other => other.AsSpan().SequenceEqual(pattern));
            orders.Add((byte)(known < 0 ? patterns.Count : known));
            if (known < 0)
            {
                patterns.Add(pattern);
            }
        }

        if (samples.Count > SampleSlots || orders.Count > OrderSlots || channels is < 10 or > 32)
        {
            throw new InvalidOperationException(
                $"{song.Name} does not fit: {samples.Count} samples, {orders.Count} patterns, {channels} channels");
        }

        return
        [
            .. Text($"Mirrorkeep {song.Name}", 20),
            .. samples.SelectMany(sample => Header(sample.Part.Instrument.Name, sample.Part.Volume, sample.Recording)),
            .. Enumerable.Range(0, SampleSlots - samples.Count).SelectMany(_ => Header("", 0, new Recording([]))),
            (byte)orders.Count, 1, .. Padded(orders, OrderSlots),
            .. Text($"{channels}CH", 4),
            .. patterns.SelectMany(pattern => pattern),
            .. samples.SelectMany(sample => ToBytes(sample.Recording.Samples)),
        ];
    }

    /// <summary>A row before the music, outside its loop, that places the channels and sets the tempo.</summary>
    private static ModCell[] Setup(Song song, ModArranger arranger, int channels)
    {
        var row = new ModCell[channels];
        foreach (var (index, channel) in arranger.Channels.Index())
        {
            row[index] = new ModCell(Effect: ModEffect.Pan, Parameter: (int)((channel.Pan + 1) * 127.5f));
        }

        row[^2] = new ModCell(Effect: ModEffect.Tempo, Parameter: song.Tempo);
        row[^1] = new ModCell(Effect: ModEffect.Jump, Parameter: 1);
        return row;
    }

    private static IEnumerable<ModCell[]> Rows(Song song, ModArranger arranger, int channels)
    {
        for (int time = 0; time < song.Length; time++)
        {
            var row = new ModCell[channels];
            arranger.Channels.Select(channel => channel.Cells[time]).ToArray().CopyTo(row, 0);
            row[^1] = time == song.Length - 1 ? new ModCell(Effect: ModEffect.Jump, Parameter: 1) : default;
            yield return row;
        }
    }

    private static byte[] Header(string name, int volume, Recording recording)
    {
        int length = recording.Samples.Length;
        int loop = recording.LoopLength;
        return
        [
            .. Text(name, 22), .. Words(length), 0, (byte)volume,
            .. Words(loop > 0 ? length - loop : 0), .. Words(Math.Max(loop, 2)),
        ];
    }

    private static IEnumerable<byte> ToBytes(float[] samples)
    {
        float gain = 127 / samples.Max(Math.Abs);
        return samples.Select(sample => (byte)(sbyte)MathF.Round(sample * gain));
    }

    private static byte[] Words(int bytes) => [checked((byte)(bytes / 2 / 256)), (byte)(bytes / 2)];

    private static byte[] Text(string text, int length) => Padded(Encoding.ASCII.GetBytes(text), length);

    private static byte[] Padded(IEnumerable<byte> bytes, int length) =>
        [.. bytes.Concat(new byte[length]).Take(length)];
}
