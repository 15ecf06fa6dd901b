using Tomlyn;
using Tomlyn.Parsing;

namespace RetroEngine;

/// <summary>Reads TOML into values that know their line and column.</summary>
/// <remarks>It follows Tomlyn's events, since a syntax tree of a large scene takes many times the memory.</remarks>
internal sealed class TomlReader
{
    private readonly TomlParser _parser;
    private readonly string _text;
    private readonly string _file;
    private readonly ItemTaker? _take;
    private readonly DataTable _root;
    private readonly HashSet<string> _keys = new(StringComparer.Ordinal);
    private SourceLocation _lastKey;

    private TomlReader(string text, string file, ItemTaker? take)
    {
        _parser = TomlParser.Create(text, new TomlParserOptions { Mode = TomlParserMode.Tolerant });
        _text = text;
        _file = file;
        _take = take;
        _root = new DataTable { Location = new SourceLocation(file, 1, 1) };
    }

    private SourceLocation Here =>
        _parser.Current.Span is { } span ? new(_file, span.Start.Line + 1, span.Start.Column + 1) : new(_file, 1, 1);

    private bool IsInlineTable =>
        _parser.Current.Span is { } span && _text.AsSpan(Math.Min(span.Offset, _text.Length)).StartsWith('{');

    /// <summary>Parses a whole file; bad syntax is a <see cref="ContentException"/>.</summary>
    /// <param name="text">The file's text.</param>
    /// <param name="file">Its name, for faults.</param>
    /// <param name="take">
    /// Is offered the finished items of each top-level list, so that a huge file need not be held whole.
    /// </param>
    public static DataTable Read(string text, string file, ItemTaker? take = null)
    {
        // Text of several lines must not depend on how a checkout ends its lines, or a replay would drift on Windows.
        text = TomlSpelling.Tidy(text).Replace("\r\n", "\n", StringComparison.Ordinal);
        var reader = new TomlReader(text, file, take);
        var root = reader._root;
        try
        {
            while (reader._parser.MoveNext())
            {
                if (reader._parser.Current.Kind == TomlParseEventKind.StartTable)
                {
                    reader.ReadTable(root);
                }
            }
        }
        catch (TomlException refusal)
        {
            string cause = refusal.Diagnostics is [var first, ..] ? first.Message : refusal.Message;
            throw reader.SyntaxFault(new(file, refusal.Line ?? 1, refusal.Column ?? 1), cause);
        }

        return reader._parser.HasErrors ? throw reader.ParserFault() : root;
    }

    private ContentException ParserFault() => _parser.Diagnostics is [var error, ..]
        ? SyntaxFault(new(_file, error.Span.Start.Line + 1, error.Span.Start.Column + 1), error.Message)
        : SyntaxFault(Here, "a value is missing");

    private ContentException SyntaxFault(SourceLocation location, string cause)
    {
        // The parser's advice on nesting is meant for programmers.
        cause = cause.Split(" Change TomlSerializerOptions")[0];
        string line = _text.Split('\n').ElementAtOrDefault(location.Line - 1) ?? "";
        return new(
            new Fault(location, $"not valid TOML: {cause.ReplaceLineEndings(" ").TrimEnd('.')}{TomlHints.For(line)}"));
    }

    private void ReadTable(DataTable table)
    {
        while (_parser.MoveNext() && _parser.Current.Kind == TomlParseEventKind.PropertyName)
        {
            string key = Shared(_parser.GetPropertyName());
            var location = Here;
            _lastKey = location;
            if (!_parser.MoveNext())
            {
                return;
            }

            // Dotted keys and headers come back to a table, or to an array of tables, that is already open.
            switch (table.FindExact(key), _parser.Current.Kind)
            {
                case (null, _):
                    table.Set(new DataEntry(key, ReadValue(table == _root ? key : null)) { Location = location });
                    break;
                case (DataTable open, TomlParseEventKind.StartTable) when !IsInlineTable:
                    ReadTable(open);
                    break;
                case (DataList and [.., DataTable last], TomlParseEventKind.StartTable):
                    ReadTable(last);
                    break;
                case (DataList open and [.., DataTable], TomlParseEventKind.StartArray):
                    ReadList(open, table == _root ? key : null);
                    break;
                case ({ } first, _):
                    throw new ContentException(
                        new Fault(location, $"'{key}' is set twice; it is first set on line {first.Location.Line}"));
            }
        }
    }

    private void ReadList(DataList list, string? topKey)
    {
        while (_parser.MoveNext() && _parser.Current.Kind != TomlParseEventKind.EndArray)
        {
            // A later header can still add to the last item, so an item is finished only when the next begins.
            if (topKey is not null && list is [var finished] && _take?.Invoke(_root, topKey, finished) == true)
            {
                list.Clear();
            }

            list.Add(ReadValue());
        }
    }

    private DataValue ReadValue(string? topKey = null)
    {
        var current = _parser.Current;
        switch (current.Kind)
        {
            case TomlParseEventKind.StartTable:
                var table = new DataTable { Location = IsInlineTable ? Here : _lastKey };
                bool isOpenedByHeader = !IsInlineTable;
                ReadTable(table);

                // The parser gives no place for a [[header]], so such a table stands at its first key.
                if (isOpenedByHeader && table.Count > 0)
                {
                    table.Location = table.EntryAt(0).Location;
                }

                return table;
            case TomlParseEventKind.StartArray:
                var list = new DataList { Location = current.Span is null ? _lastKey : Here };
                ReadList(list, topKey);
                return list;
            case TomlParseEventKind.Boolean:
                return new DataBool(current.GetBoolean()) { Location = Here };
            case TomlParseEventKind.Integer:
                return new DataNumber(current.GetInt64()) { Location = Here };
            case TomlParseEventKind.Float:
                return new DataNumber(current.GetDouble()) { Location = Here };
            case TomlParseEventKind.String:
                return new DataText(_parser.GetString()) { Location = Here };
            case TomlParseEventKind.DateTime:
                return new DataText(current.GetTomlDateTime().ToString()) { Location = Here };
            default:
                throw ParserFault();
        }
    }

    // A large scene repeats a few keys very many times.
    private string Shared(string key)
    {
        if (_keys.TryGetValue(key, out string? known))
        {
            return known;
        }

        _keys.Add(key);
        return key;
    }
}
