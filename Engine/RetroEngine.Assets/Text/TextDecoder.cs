using System.Buffers;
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

    /// <summary>A warning for text that is not UTF-8 and does not look like Windows-1252 either, or null.</summary>
    public static Fault? Doubt(ReadOnlySpan<byte> bytes, string path)
    {
        if (Utf8.IsValid(bytes) || bytes.Contains((byte)0))
        {
            return null;
        }

        int at = IsMostlyUtf8(bytes) ? FirstStrayByte(bytes) : FirstForeignWord(bytes);
        if (at < 0)
        {
            return null;
        }

        var before = bytes[..at];
        int column = DecodeNarrow(before[(before.LastIndexOf((byte)'\n') + 1)..]).Length + 1;
        return new Fault(
            new SourceLocation(path, before.Count((byte)'\n') + 1, column),
            "this is not UTF-8, and is read as Windows-1252; if that is wrong, save the file as UTF-8",
            FaultSeverity.Warning);
    }

    private static int FirstStrayByte(ReadOnlySpan<byte> bytes)
    {
        Utf8.ToUtf16(bytes, new char[bytes.Length], out int valid, out _, replaceInvalidSequences: false);
        return valid;
    }

    /// <summary>Western words have few accented letters in a row, where other scripts have nothing else.</summary>
    private static int FirstForeignWord(ReadOnlySpan<byte> bytes)
    {
        const int MaxAccentedRun = 3;
        int run = 0;
        for (int at = 0; at < bytes.Length; at++)
        {
            run = Ascii.IsValid(bytes[at]) ? 0 : run + 1;
            if (run > MaxAccentedRun)
            {
                return at - MaxAccentedRun;
            }
        }

        return -1;
    }

    private static string DecodeNarrow(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        var western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        if (!IsMostlyUtf8(bytes))
        {
            return western.GetString(bytes);
        }

        // A byte pasted in from another file must not garble all the rest.
        var text = new char[bytes.Length];
        int count = 0;
        while (!bytes.IsEmpty)
        {
            Utf8.ToUtf16(bytes, text.AsSpan(count), out int read, out int written, replaceInvalidSequences: false);
            var stray = bytes.Slice(read, Math.Min(bytes.Length - read, 1));
            count += written + western.GetChars(stray, text.AsSpan(count + written));
            bytes = bytes[(read + stray.Length)..];
        }

        return new string(text, 0, count);
    }

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int sequences = 0;
        int strays = 0;
        while (!bytes.IsEmpty)
        {
            if (Rune.DecodeFromUtf8(bytes, out _, out int length) != OperationStatus.Done)
            {
                strays++;
            }
            else if (length > 1)
            {
                sequences++;
            }

            bytes = bytes[length..];
        }

        return sequences >= strays;
    }

    private static string DecodeWide(ReadOnlySpan<byte> bytes, Encoding encoding, string path) => bytes.Length % 2 == 0
        ? encoding.GetString(bytes)
        : throw new ContentException(path, "the UTF-16 text is cut short; save it again");

    /// <summary>UTF-16 shows itself by the zero half of each Latin character.</summary>
    private static bool IsMostlyZero(ReadOnlySpan<byte> bytes, int half)
    {
        const int MaxSampled = 512;
        int pairs = Math.Min(bytes.Length / 2, MaxSampled);
        int matches = 0;
        for (int i = 0; i < pairs; i++)
        {
            matches += bytes[(2 * i) + half] == 0 && bytes[(2 * i) + 1 - half] != 0 ? 1 : 0;
        }

        return matches * 4 > pairs;
    }
}
