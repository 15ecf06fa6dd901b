namespace RetroEngine.Assets;

/// <summary>Reads the materials of an OBJ model, and gives them to its primitives.</summary>
internal sealed class MtlReader(IFileReader files, ModelData model)
{
    /// <summary>MTL's exponent goes up to 1000, and the renderer's to 128.</summary>
    private const float ShininessScale = 0.128f;

    private readonly ModelTextures _textures = new(files, model);
    private readonly HashSet<string> _libraries = [];
    private readonly Dictionary<string, int> _byName = [];
    private readonly Dictionary<string, int> _byLooseName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<int, MtlMap> _colorMaps = [];
    private readonly HashSet<int> _withoutHighlight = [];

    private int Current => model.Materials.Count - 1;

    /// <summary>Reads the files of an <c>mtllib</c> line, whose spaces may part names or belong to one.</summary>
    public void ReadLibraries(WavefrontLine line)
    {
        string whole = PathOf(line.Rest, line.Location.File);
        string[] several = [.. line.Words().Select(word => PathOf(word, line.Location.File))];
        string[] paths = files.Exists(whole) || !several.Any(files.Exists) ? [whole] : several;
        foreach (string path in paths.Where(_libraries.Add))
        {
            if (files.Exists(path))
            {
                Read(path);
            }
            else
            {
                model.Warn(line.Location, $"the materials in '{path}' are missing");
            }
        }
    }

    /// <summary>Gives a primitive the material of that name; without one, it stays plain white.</summary>
    public ModelPrimitive Dress(ModelPrimitive primitive, string name)
    {
        if (!_byName.TryGetValue(name, out int material) && !_byLooseName.TryGetValue(name, out material))
        {
            return primitive;
        }

        var coordinates = _colorMaps.GetValueOrDefault(material)?.Place(primitive.TexCoords) ?? primitive.TexCoords;
        return primitive with { Material = material, TexCoords = coordinates };
    }

    private static Vector3 ColorOf(WavefrontLine line)
    {
        float[] parts = line.Numbers(1);
        return parts.Length >= 3 ? new Vector3(parts) : new Vector3(parts[0]);
    }

    private static ModelMaterial WithOpacity(ModelMaterial material, float opacity) =>
        material with { Color = material.Color with { W = Math.Clamp(opacity, 0, 1) } };

    /// <summary>Some exporters mean opacity by 'Tr', so 1 is taken as opaque and not as invisible.</summary>
    private static ModelMaterial WithTransparency(ModelMaterial material, float transparency) =>
        transparency is > 0 and < 1 && material.Color.W == 1 ? WithOpacity(material, 1 - transparency) : material;

    private static ModelMaterial WithNumbers(ModelMaterial material, WavefrontLine line) => line.Keyword switch
    {
        // Spectral and CIE colours, and the halo form of 'd', have no fixed-function meaning.
        _ when line.Words() is [] or ["spectral" or "xyz" or "-halo", ..] => material,
        "kd" => material with { Color = new Vector4(ColorOf(line), material.Color.W) },
        "ks" => material with { Specular = ColorOf(line) },
        "ke" => material with { Emission = ColorOf(line) },
        "ns" => material with
        {
            Shininess = Math.Clamp(line.Numbers(1)[0] * ShininessScale, 1, ModelMaterial.MaxShininess),
        },
        "d" => WithOpacity(material, line.Numbers(1)[0]),
        "tr" => WithTransparency(material, line.Numbers(1)[0]),
        _ => material,
    };

    private string PathOf(string name, string modelPath)
    {
        name = name.Trim('"');
        string stated = ContentPath.Resolve(modelPath, name);
        return files.Exists(stated) ? stated : ContentPath.Resolve(modelPath, ContentPath.FileName(name));
    }

    private void Read(string path)
    {
        int first = model.Materials.Count;
        foreach (var line in WavefrontLine.Split(files.ReadText(path), path))
        {
            if (line.Keyword == "newmtl")
            {
                model.Materials.Add(new ModelMaterial(line.Rest));
                _byName[line.Rest] = Current;
                _byLooseName[line.Rest] = Current;
            }
            else if (Current >= first)
            {
                Apply(line);
            }
        }

        for (int index = first; index < model.Materials.Count; index++)
        {
            Finish(index);
        }
    }

    private void Apply(WavefrontLine line)
    {
        var material = model.Materials[Current];
        switch (line.Keyword)
        {
            case "illum" when line.Words() is ["0" or "1"]:
                _withoutHighlight.Add(Current);
                break;
            case "map_kd":
                _colorMaps[Current] = new MtlMap(line.Rest);
                material = material with { Texture = TextureOf(_colorMaps[Current], line.Location) };
                break;
            case "norm":
                material = material with { NormalTexture = TextureOf(new MtlMap(line.Rest), line.Location) };
                break;
            case "map_d":
                material = material with { Alpha = ModelAlpha.Cutout };
                break;
            default:
                material = WithNumbers(material, line);
                break;
        }

        model.Materials[Current] = material;
    }

    /// <summary>Settles what depends on several statements, which may come in any order.</summary>
    private void Finish(int index)
    {
        // Maya and others write a black colour beside a texture that is meant to replace it.
        var material = model.Materials[index];
        bool isReplaced = material.Texture is not null && material.Color.AsVector3() == Vector3.Zero;
        model.Materials[index] = material with
        {
            Color = isReplaced ? new Vector4(Vector3.One, material.Color.W) : material.Color,
            Alpha = material.Color.W < 1 ? ModelAlpha.Blend : material.Alpha,
            Specular = _withoutHighlight.Contains(index) ? Vector3.Zero : material.Specular,
        };
    }

    private ModelTexture? TextureOf(MtlMap map, SourceLocation where) =>
        map.File.Length > 0 && _textures.FromFile(where, map.File) is { } image
            ? new ModelTexture(image, map.Wrap, map.Wrap)
            : null;
}
