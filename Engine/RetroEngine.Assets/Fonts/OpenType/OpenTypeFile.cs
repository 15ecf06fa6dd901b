using System.Buffers.Binary;
using System.Text;

namespace RetroEngine.Assets;

/// <summary>
/// The tables and metrics of a TrueType or OpenType file, with every read checked. Fonts arrive in mods, and
/// stb_truetype follows a file's offsets through raw pointers.
/// </summary>
internal sealed class OpenTypeFile
{
    private const int MinUnitsPerEm = 16;

    private readonly byte[] _bytes;
    private readonly Dictionary<string, int> _tables = [];

    public OpenTypeFile(byte[] bytes, string path)
    {
        _bytes = bytes;
        Path = path;

        // Of a collection, the first font.
        ReadDirectory(bytes.AsSpan().StartsWith("ttcf"u8) ? Int32(12) : 0);
        UnitsPerEm = UInt16(Table("head") + 18);
        Ascender = Int16(Table("hhea") + 4);
        Descender = Int16(Table("hhea") + 6);
        LineGap = Int16(Table("hhea") + 8);
        if (UnitsPerEm < MinUnitsPerEm)
        {
            throw Damaged();
        }
    }

    public string Path { get; }

    public int UnitsPerEm { get; }

    public int Ascender { get; }

    public int Descender { get; }

    public int LineGap { get; }

    public int Byte(int at) => Slice(at, 1)[0];

    public int Int16(int at) => BinaryPrimitives.ReadInt16BigEndian(Slice(at, 2));

    public int UInt16(int at) => BinaryPrimitives.ReadUInt16BigEndian(Slice(at, 2));

    public int Int32(int at) => BinaryPrimitives.ReadInt32BigEndian(Slice(at, 4));

    public string Tag(int at) => Encoding.Latin1.GetString(Slice(at, 4));

    public ReadOnlySpan<byte> Slice(int at, int length) =>
        at >= 0 && length >= 0 && at <= _bytes.Length - length ? _bytes.AsSpan(at, length) : throw Damaged();

    /// <summary>A reader of all that lies from a place on.</summary>
    public ByteReader ReaderAt(int at) => new(Slice(at, _bytes.Length - at), Path);

    public bool TryGetTable(string tag, out int at) => _tables.TryGetValue(tag, out at);

    public int Table(string tag) => TryGetTable(tag, out int at)
        ? at
        : throw new ContentException(Path, $"the font has no '{tag}' table; use a font with outlines");

    public ContentException Damaged() => new(Path, "the font is damaged or cut short");

    /// <summary>How far a glyph moves the pen, in font units. Those past the list share its last entry.</summary>
    public int Advance(int glyph)
    {
        int listed = UInt16(Table("hhea") + 34);
        return UInt16(Table("hmtx") + (4 * Math.Min(glyph, listed - 1)));
    }

    /// <summary>Finds the first of some sorted records whose key is not below the wanted one, or the count.</summary>
    public int LowerBound(int firstKeyAt, int stride, int count, long wanted, bool hasWideKeys = false)
    {
        int low = 0;
        int high = count;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            int at = firstKeyAt + (middle * stride);
            long key = hasWideKeys ? (uint)Int32(at) : UInt16(at);
            if (key < wanted)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private void ReadDirectory(int start)
    {
        const int HeaderSize = 12;
        const int RecordSize = 16;
        if (Tag(start) is "wOFF" or "wOF2")
        {
            throw new ContentException(Path, "web fonts cannot be read; use the font's .ttf or .otf version");
        }

        if (Tag(start) is not ("\0\u0001\0\0" or "true" or "OTTO"))
        {
            throw new ContentException(Path, "this is not a TrueType or OpenType font or a BMFont file");
        }

        for (int i = 0; i < UInt16(start + 4); i++)
        {
            int record = start + HeaderSize + (i * RecordSize);
            int offset = Int32(record + 8);
            int length = Int32(record + 12);
            ReaderAt(offset).Require(length);
            _tables[Tag(record)] = offset;
        }
    }
}
