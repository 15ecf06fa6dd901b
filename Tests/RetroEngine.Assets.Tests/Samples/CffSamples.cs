using System.Globalization;

namespace RetroEngine.Assets.Tests;

/// <summary>Builds OpenType fonts with PostScript outlines from charstrings that are written as text.</summary>
internal static class CffSamples
{
    /// <summary>The shapes of <see cref="FontSamples.TrueType"/>, with widths, hints and routines.</summary>
    public static byte[] Shapes(bool hasSubfonts) => Font(
        [
            "10 0 8 MaskedHorizontalStems 0 8 HintMask #192 0 MoveHorizontally -107 CallLocal End",
            "10 2 4 Move -107 CallGlobal",
            "4 MoveVertically 3 1 1 3 3 1 -1 -3 -3 -1 -1 -3 -3 -1 1 3 CurvesFromVertical End",
        ],
        local: "8 8 -8 LinesFromVertical Return",
        global: "-107 CallLocal End",
        hasSubfonts);

    /// <summary>A font whose glyphs are those of A, B and so on, with one local and one global routine.</summary>
    public static byte[] Font(string[] glyphs, string local, string global, bool hasSubfonts = false)
    {
        byte[] routines = Index([Assemble(local)]);
        byte[] charstrings = Index([Assemble("End"), .. glyphs.Select(Assemble)]);

        // A fraction that nothing needs, and then the routines, which lie right after this dictionary.
        byte[] own = new Bytes().U8(30, 0xA0, 0x5F, 12, 9).Raw(Entry(19, 11));

        // The empty glyph has subfont 0, which has no routines, and the others have subfont 1.
        byte[] selector = new Bytes().U8(3).Big16(2, 0).U8(0).Big16(1).U8(1).Big16(glyphs.Length + 1);

        // Every place takes five bytes, so the head's size does not depend on them.
        byte[] Head(int end)
        {
            int charstringsAt = end + own.Length + routines.Length;
            int selectorAt = charstringsAt + charstrings.Length;
            byte[] toRoutines = hasSubfonts
                ? [.. Entry(0x0C25, selectorAt), .. Entry(0x0C24, selectorAt + selector.Length)]
                : Entry(18, own.Length, end);
            byte[] top = [.. Entry(17, charstringsAt), .. toRoutines];
            return [1, 0, 4, 2, .. Index([[(byte)'F']]), .. Index([top]), 0, 0, .. Index([Assemble(global)])];
        }

        int headSize = Head(0).Length;
        byte[] subfonts = Index([[], Entry(18, own.Length, headSize)]);
        byte[] table = [.. Head(headSize), .. own, .. routines, .. charstrings, .. selector, .. subfonts];
        return FontSamples.OpenType("OTTO", 'A', ("CFF ", table));
    }

    private static byte[] Assemble(string program) => [.. program.Split(' ').SelectMany(Encode)];

    /// <summary>A word is a number, an operator, or a raw byte after '#'.</summary>
    private static byte[] Encode(string word)
    {
        if (word[0] == '#')
        {
            return [byte.Parse(word[1..], CultureInfo.InvariantCulture)];
        }

        if (!float.TryParse(word, CultureInfo.InvariantCulture, out float number))
        {
            return Operator((int)Enum.Parse<CharstringOperator>(word));
        }

        return (int)number switch
        {
            _ when !float.IsInteger(number) => new Bytes().U8(255).Big32((long)(number * 65536)),
            >= -107 and <= 107 => new Bytes().U8((int)number + 139),
            >= 108 and <= 1131 => new Bytes().Big16((247 << 8) + (int)number - 108),
            >= -1131 and <= -108 => new Bytes().Big16((251 << 8) - (int)number - 108),
            _ => new Bytes().U8(28).Big16((int)number),
        };
    }

    private static byte[] Operator(int code) => code > byte.MaxValue ? new Bytes().Big16(code) : new Bytes().U8(code);

    private static byte[] Entry(int key, params int[] numbers) =>
        [.. numbers.SelectMany(number => (byte[])new Bytes().U8(29).Big32(number)), .. Operator(key)];

    private static byte[] Index(byte[][] items)
    {
        var offsets = Enumerable.Range(0, items.Length + 1)
            .Select(count => 1 + items[..count].Sum(item => item.LongLength));
        return new Bytes().Big16(items.Length).U8(2).Big16([.. offsets]).Raw([.. items.SelectMany(item => item)]);
    }
}
