namespace RetroEngine.Assets;

/// <summary>
/// A pack is the magic, the version and the index's length (32 bits each, little-endian), the index's SHA-256, the
/// index, and then the files' bytes in the index's order. The index is a MessagePack array that holds
/// <c>[path, size, stored size, SHA-256]</c> for each file. A file stored in fewer bytes than its size is Zstandard.
/// </summary>
internal static class PackFormat
{
    /// <summary>The pack that an export puts beside its program.</summary>
    public const string ExportedName = "game.pack";

    /// <summary>The file that, beside such a pack, marks a folder as an export.</summary>
    public const string ExportedNotices = "THIRD-PARTY-NOTICES.txt";

    public const int Version = 1;
    public const int HashSize = 32;
    public const int HeaderSize = 16 + HashSize;
    public const int EntryFields = 4;

    public static ReadOnlySpan<byte> Magic => "RETROPAK"u8;
}
