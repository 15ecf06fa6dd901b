using System.Globalization;
using System.Text;
using System.Text.Json;

namespace RetroEngine.Assets;

/// <summary>Parses JSON into <see cref="DataNode"/>s, allowing comments and trailing commas.</summary>
internal sealed class JsonTree
{
    /// <summary>A level of a map's groups is an object and an array, and a few more lie below the deepest.</summary>
    private const int MaxDepth = (ContentLimits.Nesting * 2) + 8;

    private readonly byte[] _bytes;
    private readonly string _path;
    private readonly List<long> _integers = [];
    private readonly Dictionary<string, string> _names = [];
    private int _counted;
    private int _line = 1;
    private int _lineStart;

    private JsonTree(string text, string path)
    {
        _bytes = Encoding.UTF8.GetBytes(text);
        _path = path;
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
            MaxDepth = MaxDepth,
        };
        var reader = new Utf8JsonReader(tree._bytes, options);
        try
        {
            reader.Read();
            return tree.ReadValue(ref reader, "") ?? throw new ContentException(path, "the file holds nothing");
        }
        catch (JsonException error)
        {
            throw tree.Explain(error);
        }
        catch (InvalidOperationException)
        {
            throw new ContentException(
                tree.Locate(reader.TokenStartIndex), "the JSON is not valid: a string has a broken escape");
        }
    }

    private static long? IntegerAt(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.Number || !reader.TryGetDouble(out double number))
        {
            return null;
        }

        return double.IsInteger(number) && number is >= int.MinValue and <= uint.MaxValue ? (long)number : null;
    }

    private ContentException Explain(JsonException error)
    {
        int line = (int)(error.LineNumber ?? 0);
        int column = (int)(error.BytePositionInLine ?? 0);
        ReadOnlySpan<byte> rest = _bytes;
        for (int passed = 0; passed < line; passed++)
        {
            rest = rest[(rest.IndexOf((byte)'\n') + 1)..];
        }

        // The reader stops at the digit after the comma.
        bool isDecimalComma = column < rest.Length
            && rest[..(column + 1)] is [.., >= (byte)'0' and <= (byte)'9', (byte)',', >= (byte)'0' and <= (byte)'9'];
        string cause = isDecimalComma ? NumberText.CommaAdvice : error.Message.Split(" LineNumber")[0].TrimEnd('.');
        return new ContentException(new SourceLocation(_path, line + 1, column + 1), $"the JSON is not valid: {cause}");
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
        // Whole numbers are gathered without nodes, until something else shows that the array is of another kind.
        _integers.Clear();
        while (reader.Read() && IntegerAt(ref reader) is { } number)
        {
            _integers.Add(number);
        }

        if (reader.TokenType == JsonTokenType.EndArray && _integers.Count > 0)
        {
            node.Kind = DataKind.Integers;
            node.Integers = [.. _integers.Select(number => (int)number)];
            return node;
        }

        foreach (long number in _integers)
        {
            string text = number.ToString(CultureInfo.InvariantCulture);
            node.Add(new DataNode(node.Name, DataKind.Number, node.Location) { Value = text });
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
        int last = passed.LastIndexOf((byte)'\n');
        if (last >= 0)
        {
            _line += passed.Count((byte)'\n');
            _lineStart = _counted + last + 1;
        }

        _counted = (int)offset;
        return new SourceLocation(_path, _line, _counted - _lineStart + 1);
    }
}
