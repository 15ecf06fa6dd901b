using System.Text.Json.Nodes;

namespace RetroEngine.Cli;

/// <summary>What an importer made of a file, and how to draw it.</summary>
internal sealed record Inspection(JsonObject Facts, Func<Image> Draw)
{
    public List<Fault> Warnings { get; init; } = [];
}

/// <summary>Runs the importer for a file's ending, and sums up its result.</summary>
internal static class InspectReaders
{
    public static Inspection Read(InspectFiles files, string path) => ContentPath.Extension(path) switch
    {
        var ending when AsepriteImporter.Extensions.Contains(ending) => Sprite(files, path),
        var ending when ImageImporter.Extensions.Contains(ending) => Picture(Image.Load(files, path)),
        var ending when ModelImporter.Extensions.Contains(ending) => InspectModel.Read(files, path),
        var ending when AudioImporter.Extensions.Contains(ending) => InspectSound.Read(files, path),
        var ending when FontImporter.Extensions.Contains(ending) => Font(FontImporter.Import(files, path)),
        var ending when MapImporter.Extensions.Concat(MapImporter.TilesetExtensions).Contains(ending) =>
            Map(files, path),
        ".json" or ".xml" => Map(files, path),
        _ => Archive(path),
    };

    public static JsonArray Texts(IEnumerable<string> texts) =>
        [.. texts.Select(text => (JsonNode)JsonValue.Create(text))];

    private static Inspection Picture(Image image) =>
        new(new JsonObject { ["kind"] = "image", ["width"] = image.Width, ["height"] = image.Height }, () => image);

    private static Inspection Sprite(IFileReader files, string path)
    {
        var sprite = AsepriteImporter.Import(files, path);
        var facts = new JsonObject
        {
            ["kind"] = "sprite",
            ["width"] = sprite.Width,
            ["height"] = sprite.Height,
            ["frames"] = sprite.Frames,
            ["seconds"] = Math.Round(sprite.FrameSeconds.Sum(seconds => (double)seconds), 3),
            ["layers"] = Texts(sprite.Layers),
            ["tags"] = Texts(sprite.Tags.Select(tag => tag.Name)),
        };
        return new Inspection(facts, () => Image.Load(files, path));
    }

    private static Inspection Font(FontData font) => new(
        new JsonObject { ["kind"] = "font", ["line_height"] = font.LineHeight, ["ascent"] = font.Ascent },
        () => font.Pages.FirstOrDefault() ?? new Image(1, 1));

    private static Inspection Map(IFileReader files, string path)
    {
        var map = MapImporter.Import(files, path);
        var area = MapPreview.AreaOf(map);
        var facts = new JsonObject
        {
            ["kind"] = "map",
            ["width"] = area.Width,
            ["height"] = area.Height,
            ["levels"] = map.Levels.Count,
            ["layers"] = Texts(map.AllLayers.Select(layer => layer.Name).Distinct()),
            ["tiles"] = map.Tiles.Count,
            ["cells"] = map.AllLayers.SelectMany(layer => layer.Planes).Sum(plane => plane.Filled().Count()),
            ["objects"] = map.AllLayers.Sum(layer => layer.Objects.Count),
            ["classes"] = Texts(
                map.AllLayers.SelectMany(layer => layer.Objects).Select(each => each.Class)
                    .Where(name => name.Length > 0).Distinct()),
        };
        return new Inspection(facts, () => MapPreview.Draw(map, path)) { Warnings = map.Warnings };
    }

    private static Inspection Archive(string path)
    {
        using (var file = DiskFile.OpenRead(path, path))
        {
            if (file.ReadByte() is not ('P' or 'R'))
            {
                throw new ContentException(path, "this is not an image, sprite, model, map, sound, font, zip or pack");
            }
        }

        // Reading every file checks its checksum.
        using var files = new ContentFiles();
        var paths = files.Mount(FileSource.Open(path), path).List().ToList();
        var facts = new JsonObject
        {
            ["kind"] = "archive",
            ["bytes"] = paths.Sum(each => files.ReadBytes(each).LongLength),
            ["files"] = Texts(paths),
        };
        return new Inspection(facts, () => throw new ContentException(path, "an archive has no picture"));
    }
}
