using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>Reads the materials of an OBJ model.</summary>
internal sealed class MtlReader(IFileReader files, ModelData model)
{
    private readonly ModelTextures _textures = new(files, model);
    private readonly HashSet<string> _libraries = [];

    /// <summary>Reads the files of an <c>mtllib</c> line, whose spaces may part names or belong to one.</summary>
    public void ReadLibraries(WavefrontLine line)
    {
        string PathOf(string name) =>
            ContentPath.Resolve(line.Location.File, name.Trim('"')) is var path && files.Exists(path)
                ? path
                : ContentPath.Resolve(line.Location.File, ContentPath.FileName(name.Trim('"')));

        string[] several = [.. line.Words().Select(PathOf)];
        string[] paths = files.Exists(PathOf(line.Rest)) || !several.Any(files.Exists) ? [PathOf(line.Rest)] : several;
        foreach (string path in paths.Where(_libraries.Add))
        {
            if (files.Exists(path))
            {
                Read(path);
            }
            else
            {
                _textures.Warn(line.Location, $"the materials in '{path}' are missing");
            }
        }
    }

    private static Vector3 ColorOf(WavefrontLine line) =>
        line.Numbers(1) is var parts && parts.Length >= 3 ? new Vector3(parts) : new Vector3(parts[0]);

    private void Read(string path)
    {
        int first = model.Materials.Count;
        foreach (var line in WavefrontLine.Split(files.ReadText(path), path))
        {
            if (line.Keyword == "newmtl")
            {
                model.Materials.Add(new ModelMaterial(line.Rest));
            }
            else if (model.Materials.Count > first)
            {
                model.Materials[^1] = Apply(line, model.Materials[^1]);
            }
        }

        for (int i = first; i < model.Materials.Count; i++)
        {
            // Maya and others write a black colour beside a texture that is meant to replace it.
            var material = model.Materials[i];
            bool replaced = material.Texture is not null && material.Color.AsVector3() == Vector3.Zero;
            model.Materials[i] = material with
            {
                Color = replaced ? new Vector4(Vector3.One, material.Color.W) : material.Color,
                Alpha = material.Color.W < 1 ? ModelAlpha.Blend : material.Alpha,
            };
        }
    }

    private ModelMaterial Apply(WavefrontLine line, ModelMaterial material) => line.Keyword switch
    {
        // Spectral and CIE colours, and the halo form of 'd', have no fixed-function meaning.
        "kd" or "ks" or "ke" or "d" when line.Words() is [] or ["spectral" or "xyz" or "-halo", ..] => material,
        "kd" => material with { Color = new Vector4(ColorOf(line), material.Color.W) },
        "ks" => material with { Specular = ColorOf(line) },
        "ke" => material with { Emission = ColorOf(line) },
        "ns" => material with { Shininess = Math.Clamp(line.Numbers(1)[0] * 0.128f, 1, 128) },
        "d" => material with { Color = material.Color with { W = Math.Clamp(line.Numbers(1)[0], 0, 1) } },

        // Some exporters mean opacity by 'Tr', so 1 is taken as opaque and not as invisible.
        "tr" when line.Numbers(1)[0] is > 0 and < 1 and var clear && material.Color.W == 1 =>
            material with { Color = material.Color with { W = 1 - clear } },
        "map_kd" => material with { Texture = TextureOf(line) },
        "map_d" => material with { Alpha = ModelAlpha.Cutout },
        "norm" => material with { NormalTexture = TextureOf(line) },
        _ => material,
    };

    /// <summary>The file's name follows any options, such as <c>-s 1 1 1 -clamp on</c>, and may have spaces.</summary>
    private ModelTexture? TextureOf(WavefrontLine line)
    {
        var wrap = ModelWrap.Repeat;
        string rest = line.Rest;
        string option = "";
        while (rest.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries) is [var word, var after])
        {
            bool isNumber = float.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
            bool isValue = option.Length > 0 && (isNumber || word is "on" or "off" || option is "-imfchan" or "-type");
            if (!isValue && !word.StartsWith('-'))
            {
                break;
            }

            wrap = (option, word) == ("-clamp", "on") ? ModelWrap.Clamp : wrap;
            (option, rest) = (isValue ? (isNumber ? option : "") : word, after);
        }

        return rest.Length > 0 && _textures.FromFile(line.Location, rest.Trim('"')) is { } image
            ? new ModelTexture(image, wrap, wrap)
            : null;
    }
}
