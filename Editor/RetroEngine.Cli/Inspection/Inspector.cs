using System.Text.Json.Nodes;

namespace RetroEngine.Cli;

/// <summary>Runs the importer for a file's ending, and sums up its result.</summary>
internal static class Inspector
{
    /// <summary>Here a file is known to be meant as a map, so any ending that Tiled can save with will do.</summary>
    private static readonly string[] MapExtensions =
        [.. MapImporter.Extensions, .. MapImporter.TilesetExtensions, ".json", ".xml"];

    public static Findings Read(InspectedFiles files, string path)
    {
        string ending = ContentPath.Extension(path);
        return ending switch
        {
            _ when AsepriteImporter.Extensions.Contains(ending) => Sprite(files, path),
            _ when ImageImporter.Extensions.Contains(ending) => Picture(Image.Load(files, path)),
            _ when ModelImporter.Extensions.Contains(ending) => ModelInspector.Read(files, path),
            _ when AudioImporter.Extensions.Contains(ending) => SoundInspector.Read(files, path),
            _ when FontImporter.Extensions.Contains(ending) => Font(FontImporter.Import(files, path)),
            _ when MapExtensions.Contains(ending) => Map(files, path),
            _ => Archive(path),
        };
    }

    private static Findings Picture(Image image)
    {
        var facts = new JsonObject { ["kind"] = "image", ["width"] = image.Width, ["height"] = image.Height };
        return new Findings(facts, () => image);
    }

    private static Findings Sprite(IFileReader files, string path)
    {
        var sprite = AsepriteImporter.Import(files, path);
        var facts = new JsonObject
        {
            ["kind"] = "sprite",
            ["width"] = sprite.Width,
            ["height"] = sprite.Height,
            ["frames"] = sprite.Frames,
            ["seconds"] = Math.Round(sprite.FrameSeconds.Sum(seconds => (double)seconds), 3),
            ["layers"] = Findings.Names(sprite.Layers),
            ["tags"] = Findings.Names(sprite.Tags.Select(tag => tag.Name)),
        };
        return new Findings(facts, () => Image.Load(files, path));
    }

    private static Findings Font(FontData font)
    {
        var facts = new JsonObject { ["kind"] = "font", ["line_height"] = font.LineHeight, ["ascent"] = font.Ascent };
        return new Findings(facts, () => font.Pages.FirstOrDefault() ?? new Image(1, 1));
    }

    private static Findings Map(IFileReader files, string path)
    {
        var map = MapImporter.Import(files, path);
        var area = MapPreview.AreaOf(map);
        var objects = map.AllLayers.SelectMany(layer => layer.Objects).ToList();
        var facts = new JsonObject
        {
            ["kind"] = "map",
            ["width"] = area.Width,
            ["height"] = area.Height,
            ["levels"] = map.Levels.Count,
            ["layers"] = Findings.Names(map.AllLayers.Select(layer => layer.Name).Distinct()),
            ["tiles"] = map.Tiles.Count,
            ["cells"] = map.AllLayers.SelectMany(layer => layer.Planes).Sum(plane => plane.Filled().Count()),
            ["objects"] = objects.Count,
            ["classes"] = Findings.Names(objects.Select(each => each.Class).Where(name => name != "").Distinct()),
        };
        return new Findings(facts, () => MapPreview.Draw(map, path)) { Warnings = map.Warnings };
    }

    private static Findings Archive(string path)
    {
        using var archive = FileSource.OpenArchive(path)
            ?? throw new ContentException(path, "this is not an image, sprite, model, map, sound, font, zip or pack");
        var paths = archive.List().Order(StringComparer.Ordinal).ToList();
        var facts = new JsonObject
        {
            ["kind"] = "archive",

            // Reading every file checks its checksum.
            ["bytes"] = paths.Sum(each => archive.Read(each).LongLength),
            ["files"] = Findings.Names(paths),
        };
        return new Findings(facts, () => throw new ContentException(path, "an archive has no picture"));
    }
}
