using System.Globalization;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;

namespace RetroEngine.Assets;

/// <summary>
/// Loads a glTF or GLB file through SharpGLTF. Its validation is off, because it refuses files that every viewer shows
/// and takes quadratic time, so what safety needs is checked here and as the parts are read.
/// </summary>
internal sealed class GltfDocument
{
    private const int GlbHeaderSize = 12;

    private readonly IFileReader _files;
    private readonly Budget _bufferBytes = new("bytes in the buffers", ContentLimits.FileBytes);
    private readonly byte[] _binaryChunk = [];

    public GltfDocument(IFileReader files, string path)
    {
        _files = files;
        ReadOnlySpan<byte> text = files.ReadBytes(path);
        if (text.StartsWith("glTF"u8))
        {
            var chunks = GlbChunks(new ByteReader(text, path));
            text = ReadChunk(ref chunks);
            _binaryChunk = chunks.Remaining > 0 ? ReadChunk(ref chunks).ToArray() : [];
        }

        Json = JsonTree.Parse(TextDecoder.Decode(text, path), path);
        CheckJson();

        var context = ReadContext.Create(name => ReadBuffer(int.Parse(name, CultureInfo.InvariantCulture)));
        context.Validation = ValidationMode.Skip;
        using var stream = new MemoryStream(GltfTidier.Tidy(Json));
        Root = context.ReadTextSchema2(stream);
    }

    /// <summary>The file as it was written.</summary>
    public DataNode Json { get; }

    /// <summary>The scenes, meshes, materials, skins and buffers; it has no images and no animations.</summary>
    public ModelRoot Root { get; }

    /// <summary>Whether a URI holds its bytes itself, and does not name a file.</summary>
    public static bool IsData(DataNode uri) => uri.Value.StartsWith("data:", StringComparison.OrdinalIgnoreCase);

    /// <summary>The bytes of an image, from its URI or its part of a buffer.</summary>
    public byte[] BytesOf(DataNode image) => image["uri"] is { } uri
        ? Read(uri)
        : [.. Root.LogicalBufferViews[image.Required("bufferView").AsInt()].Content];

    /// <summary>A URI is percent-encoded, unless its exporter forgot and the name has a real percent sign.</summary>
    public string FileNameOf(DataNode uri) =>
        uri.Value.Contains('%') && _files.Exists(uri.AsPath()) ? uri.Value : Uri.UnescapeDataString(uri.Value);

    private static byte[] DecodeData(DataNode uri)
    {
        // Exporters disagree on the media type before the comma, and the bytes show what they are anyway.
        var digits = uri.Value.AsSpan(uri.Value.IndexOf(',') + 1);
        byte[] bytes = new byte[digits.Length / 4 * 3];
        return Convert.TryFromBase64Chars(digits, bytes, out int length)
            ? bytes[..length]
            : throw uri.Fault("the Base64 data is damaged; export the model again");
    }

    private static ByteReader GlbChunks(ByteReader file)
    {
        file.Skip(4); // The signature.
        if (file.UInt32() != 2)
        {
            throw file.Fault("only glTF 2.0 can be read; export the model again");
        }

        return file.Section((long)file.UInt32() - GlbHeaderSize);
    }

    private static ReadOnlySpan<byte> ReadChunk(scoped ref ByteReader chunks)
    {
        uint length = chunks.UInt32();
        chunks.Skip(4); // Its type, which follows from its place.
        return chunks.Take(length);
    }

    private byte[] ReadBuffer(int index)
    {
        var buffer = Json.Items("buffers")[index];
        byte[] bytes = buffer["uri"] is { } uri ? Read(uri) : _binaryChunk;
        _bufferBytes.Spend(buffer.Location, bytes.Length);
        return bytes.Length >= buffer.Int("byteLength")
            ? bytes
            : throw buffer.Fault("this buffer's data is cut short; export the model again");
    }

    private byte[] Read(DataNode uri) => IsData(uri)
        ? DecodeData(uri)
        : _files.ReadNamedAt(uri.Location, ContentPath.Resolve(uri.Location.File, FileNameOf(uri)));

    private void CheckJson()
    {
        if (Json["asset"]?.Text("version").StartsWith('2') != true)
        {
            throw Json.Fault("this is not a glTF 2.0 model; export it again");
        }

        // Any other required extension concerns materials or lights, and the shapes still load.
        foreach (var extension in Json.Items("extensionsRequired"))
        {
            if (extension.Value is "KHR_draco_mesh_compression" or "EXT_meshopt_compression"
                or "KHR_meshopt_compression")
            {
                throw extension.Fault($"{extension.Value} cannot be read; export the model without compression");
            }
        }

        ContentLimits.Check(Json.Location, "nodes", Json.Items("nodes").Count, ContentLimits.Nodes);
        foreach (var accessor in Json.Items("accessors"))
        {
            int count = accessor.Int("count");
            ContentLimits.Check(accessor.Location, "items in one accessor", count, ContentLimits.ModelCorners);
            ContentLimits.Check(accessor.Location, "sparse items", accessor["sparse"]?.Int("count") ?? 0, count);
        }
    }
}
