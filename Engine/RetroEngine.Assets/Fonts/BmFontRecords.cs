using System.Globalization;
using System.Text.RegularExpressions;

namespace RetroEngine.Assets;

/// <summary>
/// One line of a BMFont file, such as <c>char id=65 x=0</c>, whichever of its three forms it came from.
/// </summary>
internal sealed record BmFontRecord(string Tag, Dictionary<string, string> Values, SourceLocation Location)
{
    public int this[string name]
    {
        get
        {
            string text = Values.GetValueOrDefault(name, "0");
            return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                && Math.Abs(value) <= (name == "id" ? uint.MaxValue : 0x10FFFF)
                ? (int)(long)Math.Round(value)
                : throw new ContentException(Location, $"'{name}' must be a whole number, not '{text}'");
        }
    }
}

/// <summary>Splits the text, XML and binary forms of BMFont into the same records.</summary>
internal static partial class BmFontRecords
{
    public static List<BmFontRecord> Read(byte[] bytes, string path)
    {
        if (bytes.AsSpan().StartsWith("BMF"u8))
        {
            return FromBinary(bytes, path);
        }

        string text = TextDecoder.Decode(bytes, path);
        var records = new List<BmFontRecord>();
        if (text.AsSpan().TrimStart().StartsWith('<'))
        {
            AddElements(XmlTree.Parse(text, path), records);
            return records;
        }

        foreach (var (index, line) in text.ReplaceLineEndings("\n").Split('\n').Index())
        {
            var values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
            foreach (Match pair in Pair().Matches(line))
            {
                values.TryAdd(pair.Groups[1].Value, pair.Groups[2].Value.Trim('"'));
            }

            string tag = line.TrimStart().Split([' ', '\t'], 2)[0].ToLowerInvariant();
            records.Add(new BmFontRecord(tag, values, new SourceLocation(path, index + 1, 1)));
        }

        return records;
    }

    [GeneratedRegex("""\b(\w+)\s*=\s*("[^"]*"|\S+)""")]
    private static partial Regex Pair();

    private static void AddElements(DataNode element, List<BmFontRecord> records)
    {
        var values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        records.Add(new BmFontRecord(element.Name, values, element.Location));
        foreach (var child in element.Children)
        {
            if (child.Kind == DataKind.Object)
            {
                AddElements(child, records);
            }
            else
            {
                values[child.Name] = child.Value;
            }
        }
    }

    private static List<BmFontRecord> FromBinary(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        if (file.Take(4)[3] != 3)
        {
            throw file.Fault("only version 3 of binary BMFont can be read; export the font again");
        }

        var records = new List<BmFontRecord>();
        void Add(string tag, string names, params long[] numbers) => records.Add(new BmFontRecord(
            tag,
            names.Split(' ').Zip(numbers).ToDictionary(
                pair => pair.First, pair => pair.Second.ToString(CultureInfo.InvariantCulture)),
            new SourceLocation(path)));

        while (file.Remaining > 0)
        {
            byte type = file.Byte();
            var block = file.Section(file.UInt32());
            if (type == 2)
            {
                Add("common", "lineHeight base", block.UInt16(), block.UInt16());
            }
            else if (type == 3)
            {
                string names = System.Text.Encoding.UTF8.GetString(block.Take(block.Remaining));
                foreach (var (id, name) in names.TrimEnd('\0').Split('\0').Index())
                {
                    Add("page", "id", id);
                    records[^1].Values["file"] = name;
                }
            }

            while (type == 4 && block.Remaining > 0)
            {
                Add(
                    "char", "id x y width height xoffset yoffset xadvance page chnl",
                    block.Int32(), block.UInt16(), block.UInt16(), block.UInt16(), block.UInt16(),
                    block.Int16(), block.Int16(), block.Int16(), block.Byte(), block.Byte());
            }

            while (type == 5 && block.Remaining > 0)
            {
                Add("kerning", "first second amount", block.Int32(), block.Int32(), block.Int16());
            }
        }

        return records;
    }
}
