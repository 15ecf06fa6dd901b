namespace RetroEngine.Assets;

/// <summary>
/// Reads baseline and progressive JPEG. At damage, stb stops without a word and leaves the rest of the picture as
/// whatever its memory held. So the scans must cover every pixel, and stb must read them all.
/// </summary>
internal sealed class JpegReader
{
    private const byte MarkerPrefix = 0xFF;
    private const byte HuffmanTables = 0xC4;
    private const byte EndOfImage = 0xD9;
    private const byte StartOfScan = 0xDA;
    private const byte QuantizationTables = 0xDB;
    private const byte RestartInterval = 0xDD;

    /// <summary>Each scan of a progressive file costs a pass over the picture; real ones have about ten.</summary>
    private const int MaxScans = 256;

    private readonly Budget _scans = new("JPEG scans", MaxScans);
    private JpegFrame? _frame;
    private int _restartInterval;

    private JpegReader()
    {
    }

    public static Image Read(byte[] bytes, string path)
    {
        int end = new JpegReader().Check(new ByteReader(bytes, path));
        using var stream = new MemoryStream(bytes);
        var image = StbDecoder.Decode(stream, path, "JPEG image");
        return stream.Position == end ? image : throw Damaged(path);
    }

    private static ContentException Damaged(string path) => new(path, "the JPEG image is damaged; save it again");

    /// <summary>Gives 0 for a byte of a scan's data that only looks like the start of a marker.</summary>
    private static byte NextMarker(ref ByteReader file)
    {
        file.Skip(file.Rest.IndexOf(MarkerPrefix));
        file.Skip(file.Rest.IndexOfAnyExcept(MarkerPrefix));
        return file.Byte();
    }

    private static bool IsRestart(byte marker) => marker is >= 0xD0 and <= 0xD7;

    private static bool HasSegment(byte marker) => marker is not (0 or 1 or 0xD8) && !IsRestart(marker);

    /// <summary>Counts the runs of data into which restart markers part the scan that comes next.</summary>
    private static int CountRuns(ByteReader file)
    {
        int runs = 0;
        byte marker;
        do
        {
            runs += file.Rest is [MarkerPrefix, not 0, ..] ? 0 : 1;
            do
            {
                marker = NextMarker(ref file);
            }
            while (marker == 0);
        }
        while (IsRestart(marker));

        return runs;
    }

    /// <summary>Each table is a byte for its kind and number, and then its values.</summary>
    private static void CheckTables(ByteReader tables, bool areHuffman)
    {
        const int CodeLengths = 16;
        while (tables.Remaining > 0)
        {
            int kind = tables.Byte() >> 4;
            int size = areHuffman ? tables.Take(CodeLengths).ToArray().Sum(codes => codes) : 64 * (kind + 1);
            tables.Skip(size);
        }
    }

    /// <summary>Gives the place after the marker that ends the image.</summary>
    private int Check(ByteReader file)
    {
        for (byte marker = NextMarker(ref file); marker != EndOfImage; marker = NextMarker(ref file))
        {
            if (HasSegment(marker))
            {
                // The length counts its own two bytes.
                var segment = file.Section(file.BigUInt16() - 2);
                CheckSegment(marker, segment, following: file);
            }
        }

        return _frame is { IsCovered: true } ? file.Position : throw Damaged(file.Path);
    }

    private void CheckSegment(byte marker, ByteReader segment, ByteReader following)
    {
        switch (marker)
        {
            case 0xC0 or 0xC1 or 0xC2:
                _frame = _frame is null ? new JpegFrame(segment) : throw Damaged(segment.Path);

                // Every block of 64 pixels costs a bit at the least.
                following.Require(_frame.Width * _frame.Height / 64 / 8);
                break;
            case 0xC3 or (>= 0xC5 and <= 0xCF):
                throw segment.Fault("lossless and arithmetic JPEG cannot be read; save it as baseline or progressive");
            case HuffmanTables or QuantizationTables:
                CheckTables(segment, marker == HuffmanTables);
                break;
            case RestartInterval:
                _restartInterval = segment.BigUInt16();
                break;
            case StartOfScan:
                _scans.Spend(segment.Path, 1);
                int units = _frame?.AddScan(segment) ?? throw Damaged(segment.Path);
                if (_restartInterval > 0 && (long)CountRuns(following) * _restartInterval < units)
                {
                    throw Damaged(segment.Path);
                }

                break;
        }
    }
}
