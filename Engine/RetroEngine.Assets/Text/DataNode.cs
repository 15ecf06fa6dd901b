using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>What a <see cref="DataNode"/> holds.</summary>
internal enum DataKind
{
    /// <summary>A JSON object or an XML element.</summary>
    Object,
    Array,

    /// <summary>A JSON string or an XML attribute.</summary>
    Text,
    Number,
    Boolean,

    /// <summary>A JSON array of whole numbers alone, such as a layer's cells, kept without a node for each.</summary>
    Integers,
}

/// <summary>A JSON value or an XML element with its place in the file, so that one reader serves both forms.</summary>
internal sealed class DataNode(string name, DataKind kind, SourceLocation location)
{
    private static readonly List<DataNode> None = [];

    private List<DataNode>? _children;

    public string Name => name;

    public DataKind Kind { get; set; } = kind;

    public SourceLocation Location => location;

    /// <summary>A scalar's text, or the text inside an XML element.</summary>
    public string Value { get; set; } = "";

    /// <summary>For <see cref="DataKind.Integers"/>: the numbers' low 32 bits.</summary>
    public int[] Integers { get; set; } = [];

    /// <summary>Members, items, or an element's attributes and then its elements; JSON's nulls are left out.</summary>
    public IReadOnlyList<DataNode> Children => _children ?? None;

    public DataNode? this[string child]
    {
        get
        {
            foreach (var node in _children ?? None)
            {
                if (node.Name.Equals(child, StringComparison.OrdinalIgnoreCase))
                {
                    return node;
                }
            }

            return null;
        }
    }

    public void Add(DataNode child)
    {
        _children ??= [];
        _children.Add(child);
    }

    public DataNode Required(string child) => this[child] ?? throw Fault($"'{child}' is missing");

    /// <summary>The items of a JSON array, or none when it is absent.</summary>
    public IReadOnlyList<DataNode> Items(string array) => this[array]?.Children ?? None;

    /// <summary>The XML elements of that name.</summary>
    public IEnumerable<DataNode> Elements(string element) => Children
        .Where(node => node.Kind == DataKind.Object && node.Name.Equals(element, StringComparison.OrdinalIgnoreCase));

    public string Text(string child, string fallback = "") => this[child]?.Value ?? fallback;

    public float Float(string child, float fallback = 0) => (float?)this[child]?.AsNumber() ?? fallback;

    public int Int(string child, int fallback = 0) => this[child]?.AsInt() ?? fallback;

    public bool Bool(string child, bool fallback = false) => this[child]?.AsBool() ?? fallback;

    /// <summary>Two members that belong together, such as <c>offsetx</c> and <c>offsety</c>.</summary>
    public Vector2 Pair(string x, string y, float fallback = 0) => new(Float(x, fallback), Float(y, fallback));

    /// <summary>A JSON array of two numbers, which must be there.</summary>
    public Vector2 Point(string array) =>
        Floats(array) is [var x, var y] ? new Vector2(x, y) : throw Fault($"'{array}' must be two numbers");

    /// <summary>The numbers of a JSON array, or none when it is absent.</summary>
    public float[] Floats(string array) => this[array] switch
    {
        { Kind: DataKind.Integers } whole => Array.ConvertAll(whole.Integers, number => (float)number),
        _ => [.. Items(array).Select(item => (float)item.AsNumber())],
    };

    public double AsNumber()
    {
        bool isNumber = double.TryParse(Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && float.IsFinite((float)number) ? number : throw Fault(NumberText.Complaint(Name, Value));
    }

    public int AsInt()
    {
        double number = AsNumber();
        bool fits = number is >= int.MinValue and <= int.MaxValue;
        return fits ? (int)number : throw Fault($"'{Name}' is out of range: {Value}");
    }

    /// <summary>The path, from the project's root, of the file that this names from its own file's folder.</summary>
    public string AsPath() => ContentPath.Resolve(Location.File, Value);

    public bool AsBool() => Value.Trim().ToLowerInvariant() switch
    {
        "1" or "true" => true,
        "0" or "false" or "" => false,
        _ => throw Fault($"'{Name}' must be true or false, not '{Value}'"),
    };

    public ContentException Fault(string message) => new(Location, message);
}
