using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;

namespace Mirrorkeep.Art;

/// <summary>A binary glTF file being filled: its JSON, and the one buffer that its accessors read.</summary>
internal sealed class GlbFile
{
    public const int UnsignedByte = 5121;
    public const int UnsignedShort = 5123;
    public const int Float = 5126;

    private const int FormatVersion = 2;

    // The file's own header, and those of its two chunks.
    private const int HeaderBytes = 12 + 8 + 8;

    private readonly List<byte> _data = [];

    public JsonObject Root { get; } = new() { ["asset"] = new JsonObject { ["version"] = "2.0" }, ["scene"] = 0 };

    /// <summary>Adds an item to one of the top lists, and returns its index there.</summary>
    public int Append(string list, JsonNode item)
    {
        Root[list] ??= new JsonArray();
        var items = Root[list]!.AsArray();
        items.Add(item);
        return items.Count - 1;
    }

    /// <summary>Stores values in the buffer, and returns the index of their accessor.</summary>
    public int Accessor<T>(string type, int component, IEnumerable<T> values, (JsonNode, JsonNode)? range = null)
        where T : struct
    {
        T[] items = [.. values];
        var bytes = MemoryMarshal.AsBytes(items.AsSpan());
        var view = new JsonObject { ["buffer"] = 0, ["byteOffset"] = _data.Count, ["byteLength"] = bytes.Length };
        _data.AddRange(bytes);
        _data.AddRange(new byte[Aligned(_data.Count) - _data.Count]);
        var accessor = new JsonObject
        {
            ["bufferView"] = Append("bufferViews", view),
            ["componentType"] = component,
            ["count"] = items.Length,
            ["type"] = type,
        };
        if (range is var (min, max))
        {
            accessor["min"] = min;
            accessor["max"] = max;
        }

        return Append("accessors", accessor);
    }

    /// <summary>Ends the file, and returns its bytes.</summary>
    public byte[] Finish()
    {
        Append("buffers", new JsonObject { ["byteLength"] = _data.Count });
        string text = Root.ToJsonString();
        byte[] json = Encoding.UTF8.GetBytes(text.PadRight(Aligned(text.Length)));
        int length = HeaderBytes + json.Length + _data.Count;
        return
        [
            .. "glTF"u8, .. BitConverter.GetBytes(FormatVersion), .. BitConverter.GetBytes(length),
            .. BitConverter.GetBytes(json.Length), .. "JSON"u8, .. json,
            .. BitConverter.GetBytes(_data.Count), .. "BIN\0"u8, .. _data,
        ];
    }

    private static int Aligned(int length) => (length + 3) / 4 * 4;
}
