using System.Text;
using System.Text.RegularExpressions;

namespace RetroEngine.Assets;

/// <summary>Splits the text, XML and binary forms of BMFont into the same records.</summary>
internal static partial class BmFontRecords
{
    private enum Block
    {
        Common = 2,
        Pages = 3,
        Characters = 4,
        Kernings = 5,
    }

    public static IEnumerable<BmFontRecord> Read(byte[] bytes, string path)
    {
        if (bytes.AsSpan().StartsWith("BMF"u8))
        {
            return FromBinary(new ByteReader(bytes, path));
        }

        string text = TextDecoder.Decode(bytes, path);
        return text.AsSpan().TrimStart().StartsWith('<') ? FromXml(XmlTree.Parse(text, path)) : FromText(text, path);
    }

    [GeneratedRegex("""\b(?<name>\w+)\s*=\s*(?<value>"[^"]*"|\S+)""")]
    private static partial Regex Pair();

    private static IEnumerable<BmFontRecord> FromText(string text, string path)
    {
        foreach (var (index, line) in text.ReplaceLineEndings("\n").Split('\n').Index())
        {
            string tag = line.TrimStart().Split([' ', '\t'], 2)[0].ToLowerInvariant();
            var record = new BmFontRecord(tag, new SourceLocation(path, index + 1, 1));
            foreach (Match pair in Pair().Matches(line))
            {
                record.Add(pair.Groups["name"].Value, pair.Groups["value"].Value.Trim('"'));
            }

            yield return record;
        }
    }

    private static IEnumerable<BmFontRecord> FromXml(DataNode element)
    {
        var record = new BmFontRecord(element.Name, element.Location);
        foreach (var attribute in element.Children.Where(child => child.Kind != DataKind.Object))
        {
            record.Add(attribute.Name, attribute.Value);
        }

        return element.Children.Where(child => child.Kind == DataKind.Object).SelectMany(FromXml).Prepend(record);
    }

    private static List<BmFontRecord> FromBinary(ByteReader file)
    {
        if (!file.Take(4).SequenceEqual("BMF\u0003"u8))
        {
            throw file.Fault("only version 3 of binary BMFont can be read; export the font again");
        }

        var records = new List<BmFontRecord>();
        while (file.Remaining > 0)
        {
            var kind = (Block)file.Byte();
            ReadBlock(kind, file.Section(file.UInt32()), records);
        }

        return records;
    }

    private static void ReadBlock(Block kind, ByteReader block, List<BmFontRecord> records)
    {
        var location = new SourceLocation(block.Path);
        switch (kind)
        {
            case Block.Common:
                records.Add(new("common", location) { ["lineHeight"] = block.UInt16(), ["base"] = block.UInt16() });
                break;
            case Block.Pages:
                foreach (var (id, name) in Encoding.UTF8.GetString(block.Rest).TrimEnd('\0').Split('\0').Index())
                {
                    records.Add(new("page", location) { ["id"] = id });
                    records[^1].Add("file", name);
                }

                break;
            case Block.Characters or Block.Kernings:
                while (block.Remaining > 0)
                {
                    records.Add(kind == Block.Characters ? ReadCharacter(ref block) : ReadKerning(ref block));
                }

                break;
        }
    }

    private static BmFontRecord ReadCharacter(ref ByteReader block) => new("char", new SourceLocation(block.Path))
    {
        ["id"] = block.Int32(),
        ["x"] = block.UInt16(),
        ["y"] = block.UInt16(),
        ["width"] = block.UInt16(),
        ["height"] = block.UInt16(),
        ["xoffset"] = block.Int16(),
        ["yoffset"] = block.Int16(),
        ["xadvance"] = block.Int16(),
        ["page"] = block.Byte(),
        ["chnl"] = block.Byte(),
    };

    private static BmFontRecord ReadKerning(ref ByteReader block) => new("kerning", new SourceLocation(block.Path))
    {
        ["first"] = block.Int32(),
        ["second"] = block.Int32(),
        ["amount"] = block.Int16(),
    };
}
