namespace RetroEngine.Assets;

/// <summary>Checks an Ogg file, since the decoder skips damaged pages in silence and can spin on a cut file.</summary>
internal static class OggChecker
{
    private const int HeaderPackets = 3;

    /// <summary>Gives the length in bytes of the first Vorbis stream's pages.</summary>
    public static int Check(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        var page = FindVorbis(ref file);
        uint stream = page.Stream;
        List<List<byte>> packets = [[]];
        while (true)
        {
            if (page.Stream == stream)
            {
                CollectHeaders(page, packets);

                // Some encoders never mark the last page, so ending on a whole page of sound is accepted too.
                if (page.EndsStream || (file.Remaining == 0 && page.HasSound))
                {
                    break;
                }
            }

            page = new OggPage(ref file);
        }

        if (packets is not [_, var comments, var setup, _])
        {
            throw file.Fault("the Ogg sound is cut short; save it again");
        }

        VorbisHeaders.Check([.. comments], [.. setup], path);
        return file.Position;
    }

    /// <summary>The first pages of all the streams in a file come before any other page.</summary>
    private static OggPage FindVorbis(scoped ref ByteReader file)
    {
        while (true)
        {
            var page = new OggPage(ref file);
            if (page.Body.StartsWith("\u0001vorbis"u8))
            {
                return page;
            }

            if (!page.StartsStream)
            {
                throw file.Fault(
                    "this Ogg file holds no Vorbis sound (Opus and FLAC cannot be read); save it as Ogg Vorbis");
            }
        }
    }

    /// <summary>Joins segments into the header packets; a short segment ends a packet.</summary>
    private static void CollectHeaders(OggPage page, List<List<byte>> packets)
    {
        var body = page.Body;
        foreach (byte size in page.Segments)
        {
            if (packets.Count > HeaderPackets)
            {
                return;
            }

            packets[^1].AddRange(body[..size]);
            body = body[size..];
            if (size < byte.MaxValue)
            {
                packets.Add([]);
            }
        }
    }
}
