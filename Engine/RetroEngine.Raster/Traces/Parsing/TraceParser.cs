using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace RetroEngine.Raster;

/// <summary>Reads the text of a .gltrace, gzipped or not.</summary>
internal sealed class TraceParser
{
    /// <summary>The most text in a trace, after it is unzipped.</summary>
    public const int MaxBytes = 256 << 20;

    /// <summary>The header and trailer of a gzip file.</summary>
    private const int GzipFrameBytes = 18;

    private readonly Dictionary<string, GlCall> _calls = Enum.GetValues<GlCall>().ToDictionary(call => $"gl{call}");
    private readonly Dictionary<string, Gl> _names = Enum.GetNames<Gl>()
        .ToDictionary(name => $"GL_{name}", Enum.Parse<Gl>);
    private readonly List<TraceCommand> _commands = [];
    private readonly List<TraceArgument> _arguments = [];
    private int _width;
    private int _height;
    private int _frameStart;
    private int _line;

    public static Trace Load(string path) =>
        new FileInfo(path).Length > MaxBytes ? throw TooLarge() : Parse(File.ReadAllBytes(path));

    public static Trace Parse(byte[] file)
    {
        var parser = new TraceParser();
        var text = file is [0x1F, 0x8B, ..] ? Unzip(file) : file;
        if (text.Length > MaxBytes)
        {
            throw TooLarge();
        }

        text = text.StartsWith(Encoding.UTF8.Preamble) ? text[Encoding.UTF8.Preamble.Length..] : text;
        try
        {
            foreach (var line in text.Split((byte)'\n'))
            {
                parser._line++;
                parser.ParseLine(text[line].TrimEnd(" \t\r"u8));
            }
        }
        catch (ArgumentException fault)
        {
            throw new TraceException(parser._line, fault.Message);
        }

        if (parser._width == 0)
        {
            throw new TraceException(1, "there is no size; start the trace with a line like 'size 320 240'");
        }

        return new Trace(
            parser._width, parser._height, [.. parser._commands], [.. parser._arguments], parser._frameStart);
    }

    private static TraceException TooLarge() => new(1, $"the trace is larger than the limit of {MaxBytes >> 20} MB");

    private static ReadOnlySpan<byte> Unzip(byte[] file)
    {
        using var zipped = new GZipStream(new MemoryStream(file), CompressionMode.Decompress);
        var text = new MemoryStream();
        var chunk = new byte[1 << 16];
        try
        {
            for (int read = zipped.Read(chunk); read > 0 && text.Length <= MaxBytes; read = zipped.Read(chunk))
            {
                text.Write(chunk, 0, read);
            }

            // The stream is silent about a file that was cut short, but the last word gives the true length.
            bool isWhole = file.Length > GzipFrameBytes && BitConverter.ToUInt32(file, file.Length - 4) <= text.Length;
            if (isWhole || text.Length > MaxBytes)
            {
                return text.GetBuffer().AsSpan(0, (int)text.Length);
            }
        }
        catch (InvalidDataException)
        {
            // Reported below, at the line where the text ran out.
        }

        int line = 1 + text.GetBuffer().AsSpan(0, (int)text.Length).Count((byte)'\n');
        throw new TraceException(line, "the gzip data is damaged or cut short");
    }

    private static ReadOnlySpan<byte> NextWord(ref ReadOnlySpan<byte> rest)
    {
        rest = rest.TrimStart(" \t"u8);
        int end = rest.IndexOfAny(" \t"u8);
        var word = end < 0 ? rest : rest[..end];
        rest = rest[word.Length..];
        return word;
    }

    private static string Quote(ReadOnlySpan<byte> word)
    {
        string start = Encoding.UTF8.GetString(word[..Math.Min(word.Length, 40)]);
        return $"'{string.Concat(start.Select(c => char.IsControl(c) ? '?' : c))}'";
    }

    private static bool TryFind<T>(Dictionary<string, T> table, ReadOnlySpan<byte> word, out T value)
        where T : struct
    {
        Span<char> name = stackalloc char[48];
        value = default;
        return Encoding.ASCII.TryGetChars(word, name, out int length)
            && table.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name[..length], out value);
    }

    private static byte[] ParseBytes(ReadOnlySpan<byte> word)
    {
        TraceFaults.Require(word.StartsWith("b64:"u8), "expected bytes, written as b64: and base64");
        string digits = Encoding.ASCII.GetString(word[4..].TrimEnd((byte)'='));
        var bytes = new byte[digits.Length * 3L / 4];
        bool valid = Convert.TryFromBase64String(digits.PadRight((digits.Length + 3) & ~3, '='), bytes, out _);
        TraceFaults.Require(valid, "the bytes are not valid base64");
        return bytes;
    }

    private void ParseLine(ReadOnlySpan<byte> rest)
    {
        var word = NextWord(ref rest);
        if (word.IsEmpty || word[0] == '#')
        {
            return;
        }

        if (word.SequenceEqual("size"u8))
        {
            ParseSize(ref rest);
        }
        else if (word.SequenceEqual("frame"u8))
        {
            _frameStart = _commands.Count;
        }
        else if (TryFind(_calls, word, out var call))
        {
            TraceFaults.Require(_width > 0, "a call comes before the size; start with a line like 'size 320 240'");
            ParseCall(call, ref rest);
        }
        else
        {
            throw new ArgumentException($"unknown call {Quote(word)}");
        }

        if (!rest.IsEmpty)
        {
            throw new ArgumentException($"too many arguments for {Quote(word)}");
        }
    }

    private void ParseSize(ref ReadOnlySpan<byte> rest)
    {
        TraceFaults.Require(_width == 0, "the size is given twice");
        bool whole = long.TryParse(NextWord(ref rest), CultureInfo.InvariantCulture, out long width)
            & long.TryParse(NextWord(ref rest), CultureInfo.InvariantCulture, out long height);
        TraceFaults.Require(whole, "the size must be two whole numbers, like 'size 320 240'");
        _width = int.CreateSaturating(width);
        _height = int.CreateSaturating(height);
        Arguments.RequireSize(_width, _height, Framebuffer.MaxSize, "the size");
    }

    private void ParseCall(GlCall call, ref ReadOnlySpan<byte> rest)
    {
        string signature = GlSignatures.Of(call);
        var command = new TraceCommand
        {
            Call = call,
            Line = _line,
            FirstArgument = _arguments.Count,
            Numbers = Vector4.UnitW,
        };
        for (int i = 0; i < signature.Length; i++)
        {
            var word = NextWord(ref rest);
            if (word.IsEmpty)
            {
                throw new ArgumentException($"too few arguments for gl{call}: it takes {signature.Length} and has {i}");
            }

            var argument = signature[i] switch
            {
                'n' => new TraceArgument(ParseNumber(word)),
                'b' => new TraceArgument(0, ParseBytes(word)),
                'l' => new TraceArgument(0, ParseList<float>(word)),
                _ => new TraceArgument(0, ParseList<int>(word)),
            };
            if (i < 4)
            {
                command.Numbers[i] = (float)argument.Number;
            }

            if (call > GlCall.TexCoord4f)
            {
                _arguments.Add(argument);
            }
        }

        _commands.Add(command);
    }

    private T[] ParseList<T>(ReadOnlySpan<byte> word)
        where T : INumberBase<T>
    {
        if (word is not [(byte)'[', .. var items, (byte)']'])
        {
            throw new ArgumentException($"expected a list like [1,2,3], with no spaces, not {Quote(word)}");
        }

        var list = new T[items.IsEmpty ? 0 : items.Count((byte)',') + 1];
        var parts = items.Split((byte)',');
        for (int i = 0; i < list.Length && parts.MoveNext(); i++)
        {
            list[i] = T.CreateSaturating(ParseNumber(items[parts.Current]));
        }

        return list;
    }

    private double ParseNumber(ReadOnlySpan<byte> word)
    {
        if (word.StartsWith("GL_"u8))
        {
            Gl bits = 0;
            foreach (var part in word.Split((byte)'|'))
            {
                bits |= ParseName(word[part]);
            }

            return (uint)bits;
        }

        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return number;
        }

        if (Ascii.EqualsIgnoreCase(word.TrimStart((byte)'-'), "inf"u8))
        {
            return word[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        }

        return word.StartsWith("0x"u8) && uint.TryParse(word[2..], NumberStyles.HexNumber, null, out uint hex)
            ? hex
            : throw new ArgumentException($"expected a number or a GL_ name, not {Quote(word)}");
    }

    private Gl ParseName(ReadOnlySpan<byte> word)
    {
        // Old programs use the name that a constant had while it was an extension.
        bool hasSuffix = word.EndsWith("_ARB"u8) || word.EndsWith("_EXT"u8) || word.EndsWith("_SGIS"u8);
        var name = hasSuffix ? word[..word.LastIndexOf((byte)'_')] : word;
        return TryFind(_names, name, out var value)
            ? value
            : throw new ArgumentException($"unknown name {Quote(word)}");
    }
}
