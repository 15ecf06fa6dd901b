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
    private readonly byte[] _placeholder = new Image(1, 1).ToPng();

    public GltfDocument(IFileReader files, string path)
    {
        byte[] bytes = files.ReadBytes(path);
        bool binary = bytes.AsSpan().StartsWith("glTF"u8);
        string text = TextDecoder.Decode(binary ? JsonChunk(bytes, path) : bytes, path);
        Json = JsonTree.Parse(text, path);
        CheckJson();

        // SharpGLTF reads every image file as it loads; ModelTextures does that later, and forgives a missing one.
        var buffers = new Dictionary<string, DataNode>();
        foreach (var uri in Json.Items("buffers").Select(buffer => buffer["uri"]).OfType<DataNode>())
        {
            buffers[uri.Value] = buffers[Uri.UnescapeDataString(uri.Value)] = uri;
        }

        long loaded = 0;
        var context = ReadContext.Create(name =>
        {
            byte[] content = buffers.TryGetValue(name, out var uri)
                ? files.ReadNamedAt(uri.Location, ContentPath.Resolve(path, FileNameOf(files, uri)))
                : _placeholder;
            ContentLimits.Check(path, "bytes in the buffers", loaded += content.Length, ContentLimits.FileBytes);
            return content;
        });
        context.Validation = ValidationMode.Skip;

        // A required extension other than those refused above concerns materials or lights, and the shapes still load.
        context.JsonPreprocessor = json =>
            json.Replace("\"extensionsRequired\"", "\"ignored\"", StringComparison.Ordinal);
        using var stream = new MemoryStream(binary ? bytes : Encoding.UTF8.GetBytes(text));
        Root = binary ? context.ReadBinarySchema2(stream) : context.ReadTextSchema2(stream);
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

        file = file.Section(file.UInt32() - 12L);
        var json = file.Take(file.UInt32() + 4L)[4..];
        while (file.Remaining > 0)
        {
            file.Skip(file.UInt32() + 4L);
        }

        return json;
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
            ContentLimits.Check(
                accessor.Location, "items in one accessor", accessor.Int("count"), ContentLimits.ModelVertices * 3L);
            ContentLimits.Check(
                accessor.Location, "sparse items", accessor["sparse"]?.Int("count") ?? 0, accessor.Int("count"));
        }
    }
}
