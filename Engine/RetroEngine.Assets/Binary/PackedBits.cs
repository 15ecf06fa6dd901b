namespace RetroEngine.Assets;

/// <summary>Reads values of 1, 2, 4 or 8 bits that are packed with the first in a byte's highest bits.</summary>
internal static class PackedBits
{
    public static int At(ReadOnlySpan<byte> bytes, int index, int bits) =>
        (bytes[index * bits / 8] >> (8 - bits - (index * bits % 8))) & ((1 << bits) - 1);
}
