using System.IO.Compression;
using System.Text;

namespace RetroEngine.Assets.Tests;

/// <summary>Builds a binary file, little-endian unless a method says otherwise.</summary>
internal sealed class Bytes
{
    private readonly List<byte> _bytes = [];

    public int Length => _bytes.Count;

    public static implicit operator byte[](Bytes bytes) => [.. bytes._bytes];

    public static byte[] Zlib(byte[] plain) =>
        Packed(plain, stream => new ZLibStream(stream, CompressionLevel.Optimal));

    public static byte[] Gzip(byte[] plain) =>
        Packed(plain, stream => new GZipStream(stream, CompressionLevel.Optimal));

    public Bytes Raw(byte[] bytes)
    {
        _bytes.AddRange(bytes);
        return this;
    }

    public Bytes Text(string text) => Raw(Encoding.Latin1.GetBytes(text));

    public Bytes Zeros(int count) => Raw(new byte[count]);

    public Bytes U8(params long[] values) => Numbers(values, 1, bigEndian: false);

    public Bytes U16(params long[] values) => Numbers(values, 2, bigEndian: false);

    public Bytes U32(params long[] values) => Numbers(values, 4, bigEndian: false);

    public Bytes Big16(params long[] values) => Numbers(values, 2, bigEndian: true);

    public Bytes Big32(params long[] values) => Numbers(values, 4, bigEndian: true);

    public Bytes Floats(params float[] values) => Raw([.. values.SelectMany(BitConverter.GetBytes)]);

    private static byte[] Packed(byte[] plain, Func<Stream, Stream> open)
    {
        using var output = new MemoryStream();
        using (var stream = open(output))
        {
            stream.Write(plain);
        }

        return output.ToArray();
    }

    private Bytes Numbers(long[] values, int size, bool bigEndian) => Raw(
        [.. values.SelectMany(value => Enumerable.Range(0, size)
            .Select(i => (byte)(value >> (8 * (bigEndian ? size - 1 - i : i)))))]);
}
