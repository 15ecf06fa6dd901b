namespace RetroEngine.Assets;

/// <summary>How the pixels of a BMP file are stored, numbered as in the file.</summary>
internal enum BmpPacking
{
    None = 0,
    Runs8 = 1,
    Runs4 = 2,
    BitFields = 3,
    AlphaBitFields = 6,
}

/// <summary>All that precedes the pixels of a Windows or OS/2 bitmap.</summary>
internal sealed class BmpHeader
{
    private const int PixelsOffsetAt = 10;
    private const int FileHeaderSize = 14;

    // Each version of the header is known by its size.
    private const int CoreSize = 12;
    private const int SizeWithPacking = 20;
    private const int InfoSize = 40;
    private const int SizeWithAlphaMask = 56;

    private readonly uint _size;

    public BmpHeader(ByteReader file)
    {
        file.Seek(PixelsOffsetAt);
        PixelsAt = file.UInt32();
        _size = file.UInt32();
        long width = _size == CoreSize ? file.UInt16() : file.Int32();
        long signedHeight = _size == CoreSize ? file.UInt16() : file.Int32();
        ContentLimits.CheckImage(file.Path, width, Math.Abs(signedHeight));
        Width = (int)width;
        Height = (int)Math.Abs(signedHeight);
        IsTopDown = signedHeight < 0;
        file.Skip(2); // Planes.
        Bits = file.UInt16();
        Packing = _size >= SizeWithPacking ? (BmpPacking)file.Int32() : BmpPacking.None;
        if (!IsReadable)
        {
            throw file.Fault($"a BMP of {Bits} bits with compression {Packing:D} cannot be read; save it as PNG");
        }

        Masks = ReadMasks(file);
        Palette = ReadPalette(file);
    }

    public int Width { get; }

    public int Height { get; }

    public bool IsTopDown { get; }

    public int Bits { get; }

    public BmpPacking Packing { get; }

    public uint PixelsAt { get; }

    /// <summary>The bits of each channel, in a pixel of more than 8 bits.</summary>
    public (uint Red, uint Green, uint Blue, uint Alpha) Masks { get; }

    /// <summary>256 colours, which are black where the file has none.</summary>
    public Rgba[] Palette { get; }

    private bool IsReadable => Packing switch
    {
        BmpPacking.None => Bits is 1 or 2 or 4 or 8 or 16 or 24 or 32,
        BmpPacking.Runs8 => Bits == 8,
        BmpPacking.Runs4 => Bits == 4,
        BmpPacking.BitFields or BmpPacking.AlphaBitFields => Bits is 16 or 32,
        _ => false,
    };

    private (uint, uint, uint, uint) ReadMasks(ByteReader file)
    {
        if (Packing is BmpPacking.BitFields or BmpPacking.AlphaBitFields)
        {
            file.Seek(FileHeaderSize + InfoSize);
            bool hasAlpha = Packing == BmpPacking.AlphaBitFields || _size >= SizeWithAlphaMask;
            return (file.UInt32(), file.UInt32(), file.UInt32(), hasAlpha ? file.UInt32() : 0);
        }

        return Bits switch
        {
            16 => (0x7C00, 0x3E0, 0x1F, 0),
            32 => (0xFF0000, 0xFF00, 0xFF, 0xFF000000),
            _ => (0xFF0000, 0xFF00, 0xFF, 0),
        };
    }

    private Rgba[] ReadPalette(ByteReader file)
    {
        file.Seek(FileHeaderSize + (long)_size);
        int count = Bits <= 8 ? 1 << Bits : 0;
        int entrySize = _size == CoreSize ? 3 : 4;
        var palette = new Rgba[256];
        Array.Fill(palette, Rgba.Black);
        for (int i = 0; i < count && file.Position + entrySize <= PixelsAt; i++)
        {
            var entry = file.Take(entrySize);
            palette[i] = new Rgba(entry[2], entry[1], entry[0]);
        }

        return palette;
    }
}
