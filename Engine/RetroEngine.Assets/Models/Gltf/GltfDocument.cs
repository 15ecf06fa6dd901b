using System.Text;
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

    public GltfDocument(IFileReader files, string path)
    {
        byte[] bytes = files.ReadBytes(path);
        bool isBinary = bytes.AsSpan().StartsWith("glTF"u8);
        string text = TextDecoder.Decode(isBinary ? JsonChunk(bytes, path) : bytes, path);
        Json = JsonTree.Parse(text, path);
        CheckJson();

        var context = CreateContext(files, path);
        using var stream = new MemoryStream(isBinary ? bytes : Encoding.UTF8.GetBytes(text));
        Root = isBinary ? context.ReadBinarySchema2(stream) : context.ReadTextSchema2(stream);
        foreach (var (buffer, json) in Root.LogicalBuffers.Zip(Json.Items("buffers")))
        {
            if ((buffer.Content?.Length ?? 0) < json.Int("byteLength"))
            {
                throw json.Fault("this buffer's data is cut short; export the model again");
            }
        }
    }

    public DataNode Json { get; }

    public ModelRoot Root { get; }

    /// <summary>A URI is percent-encoded, unless its exporter forgot and the name has a real percent sign.</summary>
    public static string FileNameOf(IFileReader files, DataNode uri) =>
        uri.Value.Contains('%') && files.Exists(ContentPath.Resolve(uri.Location.File, uri.Value))
            ? uri.Value
            : Uri.UnescapeDataString(uri.Value);

    private static ReadOnlySpan<byte> JsonChunk(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(4);
        if (file.UInt32() != 2)
        {
            throw file.Fault("only glTF 2.0 can be read; export the model again");
        }

        // The chunks after the JSON are walked only to see that they are whole.
        var chunks = file.Section((long)file.UInt32() - GlbHeaderSize);
        var json = ReadChunk(ref chunks);
        while (chunks.Remaining > 0)
        {
            ReadChunk(ref chunks);
        }

        return json;
    }

    private static ReadOnlySpan<byte> ReadChunk(scoped ref ByteReader chunks)
    {
        uint length = chunks.UInt32();
        chunks.Skip(4); // Its type.
        return chunks.Take(length);
    }

    private ReadContext CreateContext(IFileReader files, string path)
    {
        var buffers = new Dictionary<string, DataNode>();
        foreach (var uri in Json.Items("buffers").Select(buffer => buffer["uri"]).OfType<DataNode>())
        {
            buffers[uri.Value] = uri;
            buffers[Uri.UnescapeDataString(uri.Value)] = uri;
        }

        // SharpGLTF reads every image file as it loads; ModelTextures does that later, and forgives a missing one.
        byte[] placeholder = new Image(1, 1).ToPng();
        var loaded = new Budget("bytes in the buffers", ContentLimits.FileBytes);
        var context = ReadContext.Create(name =>
        {
            byte[] content = buffers.TryGetValue(name, out var uri)
                ? files.ReadNamedAt(uri.Location, ContentPath.Resolve(path, FileNameOf(files, uri)))
                : placeholder;
            loaded.Spend(path, content.Length);
            return content;
        });
        context.Validation = ValidationMode.Skip;

        // Any required extension that CheckJson lets pass concerns materials or lights, and the shapes still load.
        context.JsonPreprocessor = json =>
            json.Replace("\"extensionsRequired\"", "\"ignored\"", StringComparison.Ordinal);
        return context;
    }

    private void CheckJson()
    {
        if (Json["asset"]?.Text("version").StartsWith('2') != true)
        {
            throw Json.Fault("this is not a glTF 2.0 model; export it again");
        }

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
