using System.Text;

namespace RetroEngine.Editor;

/// <summary>How a file stores its text: the encoding, and any marks before and after it.</summary>
internal sealed record TextFormat(Encoding Encoding, byte[] Before, byte[] After)
{
    public static readonly TextFormat Utf8 = new(Encoding.UTF8, [], []);

    public static TextFormat Of(byte[] bytes, string text)
    {
        Encoding[] encodings =
        [
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.UTF32,
            new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        ];
        foreach (var encoding in encodings)
        {
            byte[] body = encoding.GetBytes(text);
            int at = bytes.AsSpan().IndexOf(body);
            if (at >= 0 && at % encoding.GetByteCount("a") == 0)
            {
                return new TextFormat(encoding, bytes[..at], bytes[(at + body.Length)..]);
            }
        }

        return Utf8;
    }

    /// <summary>The text in this format, or in UTF-8 if the format cannot hold it.</summary>
    public byte[] Encode(string text)
    {
        byte[] bytes = [.. Before, .. Encoding.GetBytes(text), .. After];
        return text.Contains('\0') || TextDecoder.Decode(bytes, "") != text ? Encoding.UTF8.GetBytes(text) : bytes;
    }
}
