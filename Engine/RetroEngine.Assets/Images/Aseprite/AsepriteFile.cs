namespace RetroEngine.Assets;

/// <summary>What an Aseprite file holds, with its cels unpacked but not yet flattened.</summary>
internal sealed class AsepriteFile(string path, int width, int height, int bytesPerPixel)
{
    public string Path => path;

    public int Width => width;

    public int Height => height;

    /// <summary>1 for an index into the palette, 2 for grey and alpha, 4 for RGBA.</summary>
    public int BytesPerPixel => bytesPerPixel;

    public byte TransparentIndex { get; init; }

    /// <summary>Whether a group is flattened alone and then blended, with a mode and opacity of its own.</summary>
    public bool ComposesGroups { get; init; }

    public List<float> FrameSeconds { get; } = [];

    /// <summary>Each frame's palette; frames share one until it changes.</summary>
    public List<Rgba[]> Palettes { get; } = [];

    public List<AsepriteLayer> Layers { get; } = [];

    public List<SpriteTag> Tags { get; } = [];

    public List<SpriteSlice> Slices { get; } = [];
}
