namespace RetroEngine.Assets;

/// <summary>Reads an Aseprite file as a sheet of frames.</summary>
internal static class AsepriteImporter
{
    public static IReadOnlyList<string> Extensions { get; } = [".ase", ".aseprite"];

    /// <summary>Flattens each frame's visible layers, or the one layer or group named, even if hidden.</summary>
    public static SpriteData Import(IFileReader files, string path, string? layer = null)
    {
        var file = AsepriteReader.Read(files.ReadBytes(path), path);
        var only = layer is null ? null : FindLayer(file, layer);

        // As few rows as fit, and then as few columns as those rows need.
        int count = file.FrameSeconds.Count;
        int maxColumns = ContentLimits.ImageSide / file.Width;
        int rows = (count + maxColumns - 1) / maxColumns;
        int columns = (count + rows - 1) / rows;
        ContentLimits.CheckImage(path, (long)columns * file.Width, (long)rows * file.Height);

        var sheet = new Image(columns * file.Width, rows * file.Height);
        var painter = new AsepritePainter(file);
        for (int frame = 0; frame < count; frame++)
        {
            (int row, int column) = Math.DivRem(frame, columns);
            painter.Draw(frame, only).CopyTo(sheet, column * file.Width, row * file.Height);
        }

        return new SpriteData(file.Width, file.Height, sheet, [.. file.FrameSeconds])
        {
            Tags = file.Tags,
            Slices = file.Slices,
            Layers = file.Layers.ConvertAll(each => each.Name),
        };
    }

    private static AsepriteLayer FindLayer(AsepriteFile file, string name)
    {
        if (file.Layers.Find(layer => layer.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return found;
        }

        string hint = NearName.Hint(name, file.Layers.Select(layer => layer.Name));
        throw new ContentException(file.Path, $"there is no layer '{name}'{hint}");
    }
}
