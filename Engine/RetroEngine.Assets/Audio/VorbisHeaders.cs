namespace RetroEngine.Assets;

/// <summary>
/// Checks the counts in a Vorbis stream's headers, for which the decoder would allocate without looking.
/// </summary>
internal sealed class VorbisHeaders(byte[] setup, string path)
{
    /// <summary>The reference encoder's codebooks hold some tens of thousands.</summary>
    private const int MostCodebookValues = 4_000_000;

    private const int SignatureSize = 7;

    private long _bit = SignatureSize * 8;

    public static void Check(byte[] comments, byte[] setup, string path)
    {
        var packet = new ByteReader(comments, path);
        packet.Skip(SignatureSize);
        packet.Skip(packet.UInt32());
        for (uint left = packet.UInt32(); left > 0; left--)
        {
            packet.Skip(packet.UInt32());
        }

        var headers = new VorbisHeaders(setup, path);
        long values = 0;
        for (long books = headers.Bits(8) + 1; books > 0; books--)
        {
            bool isBook = headers.Bits(24) == 0x564342;
            (long dimensions, long entries) = (headers.Bits(16), headers.Bits(24));
            ContentLimits.Check(path, "values in the codebooks", values += dimensions * entries, MostCodebookValues);
            if (!isBook || dimensions == 0)
            {
                throw headers.Damaged();
            }

            headers.SkipLengths(entries);
            headers.SkipLookup(dimensions, entries);
        }
    }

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

    private void SkipLengths(long entries)
    {
        bool isOrdered = Bits(1) == 1;
        bool isSparse = Bits(isOrdered ? 5 : 1) == 1;
        for (long done = 0; done < entries;)
        {
            if (isOrdered)
            {
                done += Bits(BitOperations.Log2((ulong)(entries - done)) + 1);
            }
            else
            {
                Bits(!isSparse || Bits(1) == 1 ? 5 : 0);
                done++;
            }
        }
    }

    private void SkipLookup(long dimensions, long entries)
    {
        long kind = Bits(4);
        if (kind > 0)
        {
            _bit += 64;
            long width = Bits(4) + 1;
            _bit += 1 + (width * (kind == 1 ? WholeRoot(entries, dimensions) : entries * dimensions));
        }
    }

    private long Bits(int count)
    {
        long value = 0;
        for (int i = 0; i < count; i++, _bit++)
        {
            value |= _bit < setup.Length * 8L ? (long)((setup[_bit / 8] >> (int)(_bit % 8)) & 1) << i : throw Damaged();
        }

        return value;
    }

    private ContentException Damaged() => new(path, "the Ogg sound's codebooks are damaged; save it again");
}
