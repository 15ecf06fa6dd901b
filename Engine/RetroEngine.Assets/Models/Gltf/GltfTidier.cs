using System.Buffers;
using System.Globalization;
using System.Text.Json;

namespace RetroEngine.Assets;

/// <summary>
/// Writes a glTF file's JSON again as SharpGLTF wants it. Even without validation, it refuses what exporters write and
/// viewers accept: empty arrays, 3.0 for 3, and extensions that are not declared just so.
/// </summary>
internal static class GltfTidier
{
    private static readonly string[] UsedExtensions =
    [
        "KHR_materials_pbrSpecularGlossiness",
        "KHR_materials_unlit",
        "KHR_mesh_quantization",
        "KHR_texture_transform",
    ];

    /// <summary>What is written anew, read from the JSON itself, or of no use. A source is a texture's image.</summary>
    private static readonly string[] LeftOut =
    [
        "extensionsUsed", "extensionsRequired", "buffers",
        "animations", "images", "source", "extras",
        "cameras", "camera",
    ];

    /// <summary>In the result, each buffer's URI is its index.</summary>
    public static byte[] Tidy(DataNode root)
    {
        var output = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(output))
        {
            json.WriteStartObject();
            WriteExtensions(json, "extensionsUsed");
            WriteExtensions(json, "extensionsRequired");
            WriteBuffers(json, root.Items("buffers"));
            WriteMembers(json, root);
            json.WriteEndObject();
        }

        return output.WrittenSpan.ToArray();
    }

    private static void WriteExtensions(Utf8JsonWriter json, string name)
    {
        json.WriteStartArray(name);
        Array.ForEach(UsedExtensions, json.WriteStringValue);
        json.WriteEndArray();
    }

    private static void WriteBuffers(Utf8JsonWriter json, IReadOnlyList<DataNode> buffers)
    {
        if (buffers.Count == 0)
        {
            return;
        }

        json.WriteStartArray("buffers");
        foreach (var (index, buffer) in buffers.Index())
        {
            json.WriteStartObject();
            json.WriteString("uri", index.ToString(CultureInfo.InvariantCulture));
            json.WriteNumber("byteLength", buffer.Int("byteLength"));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteMembers(Utf8JsonWriter json, DataNode owner)
    {
        foreach (var member in owner.Children)
        {
            bool isWanted = owner.Name == "extensions"
                ? UsedExtensions.Contains(member.Name)
                : !LeftOut.Contains(member.Name);
            if (isWanted && member is not { Kind: DataKind.Array, Children: [] })
            {
                json.WritePropertyName(member.Name);
                WriteValue(json, member);
            }
        }
    }

    private static void WriteValue(Utf8JsonWriter json, DataNode value)
    {
        switch (value.Kind)
        {
            case DataKind.Object:
                json.WriteStartObject();
                WriteMembers(json, value);
                json.WriteEndObject();
                break;
            case DataKind.Array or DataKind.Integers:
                json.WriteStartArray();
                Array.ForEach(value.Integers, json.WriteNumberValue);
                foreach (var item in value.Children)
                {
                    WriteValue(json, item);
                }

                json.WriteEndArray();
                break;
            case DataKind.Text:
                json.WriteStringValue(value.Value);
                break;
            default:
                json.WriteRawValue(value.Value is [.. var whole, '.', '0'] ? whole : value.Value);
                break;
        }
    }
}
