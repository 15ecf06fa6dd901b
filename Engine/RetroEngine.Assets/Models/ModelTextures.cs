namespace RetroEngine.Assets;

/// <summary>Loads a model's images once each. A missing or unknown one leaves its surface plain.</summary>
internal sealed class ModelTextures(IFileReader files, ModelData model)
{
    private readonly Dictionary<string, int?> _byPath = [];
    private readonly Dictionary<int, int?> _byNumber = [];
    private readonly Budget _pixels = new("pixels in one model's textures", ContentLimits.TotalPixels);

    /// <summary>Gives the index among the model's images of one that is a file, or null.</summary>
    public int? FromFile(SourceLocation where, string name)
    {
        // Exporters often write the path that a texture had on the artist's machine.
        string stated = ContentPath.Resolve(where.File, name);
        string beside = ContentPath.Resolve(where.File, ContentPath.FileName(name));
        string path = !files.Exists(stated) && files.Exists(beside) ? beside : stated;
        if (!_byPath.TryGetValue(path, out int? index))
        {
            index = Load(where, path);
            _byPath[path] = index;
        }

        return index;
    }

    /// <summary>Gives the index among the model's images of one that lies in the model's file, or null.</summary>
    public int? FromBytes(SourceLocation where, int number, Func<byte[]> read)
    {
        if (!_byNumber.TryGetValue(number, out int? index))
        {
            byte[] bytes = read();
            bool isPngOrJpeg = bytes is [0x89 or 0xFF, ..];
            if (isPngOrJpeg)
            {
                index = Add(Image.Decode(bytes, where.File), where.File, path: null);
            }
            else
            {
                model.Warn(where, $"image {number} cannot be read; export textures as PNG or JPEG");
            }

            _byNumber[number] = index;
        }

        return index;
    }

    private int? Load(SourceLocation where, string path)
    {
        if (!files.Exists(path))
        {
            model.Warn(where, $"the texture '{path}' is missing");
            return null;
        }

        if (!ImageImporter.Extensions.Contains(ContentPath.Extension(path)))
        {
            model.Warn(where, $"the texture '{path}' cannot be read; save it as PNG");
            return null;
        }

        return Add(Image.Decode(files.ReadNamedAt(where, path), path), path, path);
    }

    private int Add(Image image, string fileName, string? path)
    {
        _pixels.Spend(fileName, image.Colors.Length);
        model.Images.Add(new ModelImage(image, path));
        return model.Images.Count - 1;
    }
}
