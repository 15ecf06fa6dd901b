using System.Text;
using System.Text.Unicode;

namespace RetroEngine.Assets;

/// <summary>Reads text in the encodings that people's editors save.</summary>
internal static class TextDecoder
{
    /// <summary>Decodes UTF-8, UTF-16 or UTF-32 by its mark, UTF-16 without one, or else Windows-1252.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        string text = bytes switch
        {
            [0xEF, 0xBB, 0xBF, .. var rest] => DecodeNarrow(rest),
            [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
            [0, 0, 0xFE, 0xFF, .. var rest] => new UTF32Encoding(true, false).GetString(rest),
            [0xFF, 0xFE, .. var rest] => DecodeWide(rest, Encoding.Unicode, path),
            [0xFE, 0xFF, .. var rest] => DecodeWide(rest, Encoding.BigEndianUnicode, path),
            _ when IsMostlyZero(bytes, 1) => DecodeWide(bytes, Encoding.Unicode, path),
            _ when IsMostlyZero(bytes, 0) => DecodeWide(bytes, Encoding.BigEndianUnicode, path),
            _ => DecodeNarrow(bytes),
        };

        // Some old tools end a file with zeros or DOS's end-of-file mark, and some add a second byte-order mark.
        text = text.TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
        return text.Contains('\0')
            ? throw new ContentException(path, "this is not a text file, or it is damaged; save it as UTF-8")
            : text;
    }

    private static string DecodeNarrow(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes)
        ? Encoding.UTF8.GetString(bytes)
        : CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);

    private static string DecodeWide(ReadOnlySpan<byte> bytes, Encoding encoding, string path) => bytes.Length % 2 == 0
        ? encoding.GetString(bytes)
        : throw new ContentException(path, "the UTF-16 text is cut short; save it again");

    /// <summary>UTF-16 shows itself by the zero half of each Latin character.</summary>
    private static bool IsMostlyZero(ReadOnlySpan<byte> bytes, int half)
    {
        int pairs = Math.Min(bytes.Length / 2, 512);
        int matches = 0;
        for (int i = 0; i < pairs; i++)
        {
            matches += bytes[(2 * i) + half] == 0 && bytes[(2 * i) + 1 - half] != 0 ? 1 : 0;
        }

        return matches * 4 > pairs;
    }
}
