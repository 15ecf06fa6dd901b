namespace RetroEngine.Assets;

/// <summary>Reads Aseprite files.</summary>
internal static class AsepriteImporter
{
    public static IReadOnlyList<string> Extensions { get; } = [".ase", ".aseprite"];

    /// <summary>
    /// Flattens each frame's visible layers, or the one layer or group that is named, even if hidden.
    /// </summary>
    public static SpriteData Import(IFileReader files, string path, string? layer = null)
    {
        var file = AsepriteReader.Read(files.ReadBytes(path), path);
        List<string> names = [.. file.Layers.Select(each => each.Name)];
        var only = layer is null
            ? null
            : file.Layers.Find(each => each.Name.Equals(layer, StringComparison.OrdinalIgnoreCase))
            ?? throw new ContentException(path, $"there is no layer '{layer}'{NearName.Hint(layer, names)}");

        int count = file.FrameSeconds.Count;
        int columns = Math.Min(count, ContentLimits.ImageSide / file.Width);
        int rows = (count + columns - 1) / columns;
        columns = (count + rows - 1) / rows;
        ContentLimits.CheckImage(path, (long)columns * file.Width, (long)rows * file.Height);
        var sheet = new Image(columns * file.Width, rows * file.Height);
        for (int frame = 0; frame < count; frame++)
        {
            file.Draw(frame, only).CopyTo(sheet, frame % columns * file.Width, frame / columns * file.Height);
        }

        return new SpriteData(file.Width, file.Height, sheet, [.. file.FrameSeconds])
        {
            Tags = file.Tags,
            Slices = file.Slices,
            Layers = names,
        };
    }
}
