namespace RetroEngine.Assets;

/// <summary>Checks the counts in Vorbis's headers, for which the decoder would allocate without looking.</summary>
internal sealed class VorbisHeaders
{
    /// <summary>The reference encoder's codebooks hold some tens of thousands.</summary>
    private const int MaxCodebookValues = 4_000_000;

    private const int SignatureSize = 7;
    private const int CodebookSignature = 0x564342;
    private const int CodeLengthBits = 5;

    private readonly byte[] _setup;
    private readonly string _path;
    private long _bit = SignatureSize * 8;

    private VorbisHeaders(byte[] setup, string path)
    {
        _setup = setup;
        _path = path;
    }

    public static void Check(byte[] comments, byte[] setup, string path)
    {
        CheckComments(new ByteReader(comments, path));
        new VorbisHeaders(setup, path).CheckCodebooks();
    }

    private static void CheckComments(ByteReader packet)
    {
        packet.Skip(SignatureSize);
        packet.Skip(packet.UInt32()); // The encoder's name.
        for (uint left = packet.UInt32(); left > 0; left--)
        {
            packet.Skip(packet.UInt32());
        }
    }

    /// <summary>The greatest whole number whose power of that degree does not pass the value.</summary>
    private static long WholeRoot(long value, long degree)
    {
        bool Fits(long root)
        {
            long power = 1;
            for (int i = 0; i < degree && power <= value; i++)
            {
                power *= root;
            }

            return power <= value;
        }

        long found = 0;
        while (Fits(found + 1))
        {
            found++;
        }

        return found;
    }

    private void CheckCodebooks()
    {
        var values = new Budget("values in the codebooks", MaxCodebookValues);
        for (long books = ReadBits(8) + 1; books > 0; books--)
        {
            long signature = ReadBits(24);
            long dimensions = ReadBits(16);
            long entries = ReadBits(24);
            values.Spend(_path, dimensions * entries);
            if (signature != CodebookSignature || dimensions == 0)
            {
                throw Damaged();
            }

            SkipCodeLengths(entries);
            SkipLookup(dimensions, entries);
        }
    }

    private void SkipCodeLengths(long entries)
    {
        bool isOrdered = ReadFlag();
        if (isOrdered)
        {
            // The first length, and then how many entries have each length.
            _bit += CodeLengthBits;
            long left = entries;
            while (left > 0)
            {
                left -= ReadBits(BitOperations.Log2((ulong)left) + 1);
            }

            return;
        }

        bool isSparse = ReadFlag();
        for (long entry = 0; entry < entries; entry++)
        {
            bool isUsed = !isSparse || ReadFlag();
            _bit += isUsed ? CodeLengthBits : 0;
        }
    }

    private void SkipLookup(long dimensions, long entries)
    {
        const int Lattice = 1;
        long kind = ReadBits(4);
        if (kind > 0)
        {
            _bit += 2 * 32; // The lowest value and the step.
            long width = ReadBits(4) + 1;
            _bit++; // Whether the values add up.
            _bit += width * (kind == Lattice ? WholeRoot(entries, dimensions) : entries * dimensions);
        }
    }

    private bool ReadFlag() => ReadBits(1) == 1;

    /// <summary>Reads the lowest bit first.</summary>
    private long ReadBits(int count)
    {
        if (_bit + count > _setup.Length * 8L)
        {
            throw Damaged();
        }

        long value = 0;
        for (int i = 0; i < count; i++, _bit++)
        {
            value |= (long)((_setup[_bit / 8] >> (int)(_bit % 8)) & 1) << i;
        }

        return value;
    }

    private ContentException Damaged() => new(_path, "the Ogg sound's codebooks are damaged; save it again");
}
