namespace RetroEngine.Assets;

/// <summary>The short forms of numbers and operators that a 'CFF ' table's dictionaries and glyphs share.</summary>
internal static class CffNumbers
{
    /// <summary>The first byte of an operator of two bytes, which is numbered 0x0Cxx here.</summary>
    private const int Escape = 12;

    private const int WordFollows = 28;

    public static int ReadOperator(int first, ref ByteReader data) =>
        first == Escape ? (Escape << 8) | data.Byte() : first;

    /// <summary>Reads the whole number that starts with this byte, or gives null if none does.</summary>
    public static int? ReadInteger(int first, ref ByteReader data) => first switch
    {
        WordFollows => data.BigInt16(),
        >= 32 and <= 246 => first - 139,
        >= 247 and <= 250 => ((first - 247) * 256) + data.Byte() + 108,
        >= 251 and <= 254 => -(((first - 251) * 256) + data.Byte() + 108),
        _ => null,
    };
}
