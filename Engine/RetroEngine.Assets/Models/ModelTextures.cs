namespace RetroEngine.Assets;

/// <summary>
/// Loads a model's images once each. One that is missing or of an unknown kind leaves the surface plain.
/// </summary>
internal sealed class ModelTextures(IFileReader files, ModelData model)
{
    private readonly Dictionary<string, int?> _loaded = [];
    private long _pixels;

    public int? FromFile(SourceLocation where, string name)
    {
        // Exporters often write the path that a texture had on the artist's machine.
        string path = ContentPath.Resolve(where.File, name);
        string beside = ContentPath.Resolve(where.File, ContentPath.FileName(name));
        path = !files.Exists(path) && files.Exists(beside) ? beside : path;
        if (!_loaded.TryGetValue(path, out int? index))
        {
            bool readable = ImageImporter.Extensions.Contains(ContentPath.Extension(path));
            bool exists = files.Exists(path);
            index = exists && readable ? Add(files.ReadNamedAt(where, path), path, path) : null;
            if (index is null)
            {
                Warn(
                    where,
                    exists
                        ? $"the texture '{path}' cannot be read; save it as PNG"
                        : $"the texture '{path}' is missing");
            }

            _loaded[path] = index;
        }

        return index;
    }

    public int? FromBytes(string modelPath, int number, ReadOnlyMemory<byte> bytes)
    {
        string key = $"#{number}";
        if (!_loaded.TryGetValue(key, out int? index))
        {
            index = _loaded[key] = bytes.Span is [0x89 or 0xFF, ..] ? Add(bytes.ToArray(), modelPath, null) : null;
            if (index is null)
            {
                Warn(new SourceLocation(modelPath), $"image {number} cannot be read; export textures as PNG or JPEG");
            }
        }

        return index;
    }

    public void Warn(SourceLocation where, string message) =>
        model.Warnings.Add(new Fault(where, message, FaultSeverity.Warning));

    private int Add(byte[] bytes, string name, string? path)
    {
        var image = Image.Decode(bytes, name);
        ContentLimits.Check(
            name, "pixels in one model's textures", _pixels += image.Colors.Length, ContentLimits.TotalPixels);
        model.Images.Add(new ModelImage(image, path));
        return model.Images.Count - 1;
    }
}
