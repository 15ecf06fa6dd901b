using System.Globalization;
using System.Text;
using System.Text.Json;

namespace RetroEngine.Assets;

/// <summary>Parses JSON into <see cref="DataNode"/>s, allowing comments and trailing commas.</summary>
internal sealed class JsonTree
{
    private readonly byte[] _bytes;
    private readonly string _path;
    private readonly List<long> _integers = [];
    private readonly Dictionary<string, string> _names = [];
    private int _counted;
    private int _line = 1;
    private int _lineStart;

    private JsonTree(string text, string path)
    {
        (_bytes, _path) = (Encoding.UTF8.GetBytes(text), path);
    }

    public static DataNode Parse(string text, string path)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new ContentException(path, "the file is empty; save it again");
        }

        var tree = new JsonTree(text, path);
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = (ContentLimits.Nesting * 2) + 8,
        };
        var reader = new Utf8JsonReader(tree._bytes, options);
        try
        {
            reader.Read();
            return tree.ReadValue(ref reader, "") ?? throw new ContentException(path, "the file holds nothing");
        }
        catch (JsonException error)
        {
            var where =
                new SourceLocation(path, (int)(error.LineNumber ?? 0) + 1, (int)(error.BytePositionInLine ?? 0) + 1);
            string line = text.Split('\n').ElementAtOrDefault(where.Line - 1) ?? "";
            bool comma = where.Column is >= 3 and int column && column <= line.Length
                && line[(column - 3)..column] is [>= '0' and <= '9', ',', >= '0' and <= '9'];
            string cause = comma
                ? "write a decimal point, not a decimal comma"
                : error.Message.Split(" LineNumber")[0].TrimEnd('.');
            throw new ContentException(where, $"the JSON is not valid: {cause}");
        }
        catch (InvalidOperationException)
        {
            throw new ContentException(
                tree.Locate(reader.TokenStartIndex), "the JSON is not valid: a string has a broken escape");
        }
    }

    private DataNode? ReadValue(ref Utf8JsonReader reader, string name)
    {
        var location = Locate(reader.TokenStartIndex);
        return reader.TokenType switch
        {
            JsonTokenType.StartObject => ReadObject(ref reader, new DataNode(name, DataKind.Object, location)),
            JsonTokenType.StartArray => ReadArray(ref reader, new DataNode(name, DataKind.Array, location)),
            JsonTokenType.String => new DataNode(name, DataKind.Text, location) { Value = reader.GetString()! },
            JsonTokenType.Number =>
                new DataNode(name, DataKind.Number, location) { Value = Encoding.UTF8.GetString(reader.ValueSpan) },
            JsonTokenType.Null => null,
            _ => new DataNode(name, DataKind.Boolean, location) { Value = reader.GetBoolean() ? "true" : "false" },
        };
    }

    private DataNode ReadObject(ref Utf8JsonReader reader, DataNode node)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            // The same few names recur in every object, and one copy of each is enough.
            string name = reader.GetString()!;
            name = _names.TryAdd(name, name) ? name : _names[name];
            reader.Read();
            if (ReadValue(ref reader, name) is { } member)
            {
                node.Add(member);
            }
        }

        return node;
    }

    private DataNode ReadArray(ref Utf8JsonReader reader, DataNode node)
    {
        _integers.Clear();
        while (reader.Read() && reader.TokenType == JsonTokenType.Number
            && reader.TryGetDouble(out double number) && double.IsInteger(number)
            && number is >= int.MinValue and <= uint.MaxValue)
        {
            _integers.Add((long)number);
        }

        if (reader.TokenType == JsonTokenType.EndArray && _integers.Count > 0)
        {
            (node.Kind, node.Integers) = (DataKind.Integers, [.. _integers.Select(number => (int)number)]);
            return node;
        }

        foreach (long number in _integers)
        {
            node.Add(
                new DataNode(node.Name, DataKind.Number,
                    node.Location)
                { Value = number.ToString(CultureInfo.InvariantCulture) });
        }

        for (; reader.TokenType != JsonTokenType.EndArray; reader.Read())
        {
            if (ReadValue(ref reader, node.Name) is { } item)
            {
                node.Add(item);
            }
        }

        return node;
    }

    /// <summary>Offsets only grow, so lines are counted once.</summary>
    private SourceLocation Locate(long offset)
    {
        var passed = _bytes.AsSpan(_counted, (int)offset - _counted);
        if (passed.LastIndexOf((byte)'\n') is >= 0 and int last)
        {
            _line += passed.Count((byte)'\n');
            _lineStart = _counted + last + 1;
        }

        _counted = (int)offset;
        return new SourceLocation(_path, _line, _counted - _lineStart + 1);
    }
}
