namespace RetroEngine.Assets;

/// <summary>The layers and cels of an Aseprite file, and their flattening into a frame.</summary>
internal sealed class AsepriteFile(string path, int width, int height, int bytesPerPixel)
{
    private const long MostPixelsToBlend = 1L << 29;

    private long _blended;

    public int Width => width;

    public int Height => height;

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

    public Image Draw(int frame, AsepriteLayer? only = null)
    {
        Spend(Layers.Count * 64L);
        var children = Layers.Where(layer => layer.IsVisible).ToLookup(layer => layer.Parent);
        IEnumerable<AsepriteLayer> Flattened(IEnumerable<AsepriteLayer> layers) =>
            layers.SelectMany(layer => layer.IsGroup && !ComposesGroups ? Flattened(children[layer]) : [layer]);

        Image Compose(IEnumerable<AsepriteLayer> layers)
        {
            int ZIndex(AsepriteLayer layer) => layer.Cels.GetValueOrDefault(frame)?.ZIndex ?? 0;

            Spend((long)width * height);
            var image = new Image(width, height);
            foreach (var layer in Flattened(layers).OrderBy(layer => layer.Number + ZIndex(layer)).ThenBy(ZIndex))
            {
                if (layer.IsGroup)
                {
                    Blend(
                        image,
                        layer,
                        new AsepriteCel(0, 0, 255, 0, width, height, Compose(children[layer]).Pixels),
                        4,
                        frame);
                }
                else if (layer.Cels.TryGetValue(frame, out var cel))
                {
                    Blend(image, layer, cel, bytesPerPixel, frame);
                }
            }

            return image;
        }

        return Compose(only is null ? children[null] : [only]);
    }

    private void Spend(long pixels) =>
        ContentLimits.Check(path, "pixels to blend", _blended += pixels, MostPixelsToBlend);

    private void Blend(Image target, AsepriteLayer layer, AsepriteCel cel, int depth, int frame)
    {
        int opacity = AsepriteBlender.Multiply(cel.Opacity, layer.Opacity);
        (int left, int right) = (Math.Max(cel.X, 0), Math.Min(cel.X + cel.Width, width));
        for (int y = Math.Max(cel.Y, 0); y < Math.Min(cel.Y + cel.Height, height) && left < right; y++)
        {
            Spend(right - left);
            var row = target.ColorRow(y);
            for (int x = left; x < right; x++)
            {
                var pixel = cel.Pixels.AsSpan((((y - cel.Y) * cel.Width) + x - cel.X) * depth, depth);
                var color = depth switch
                {
                    4 => new Rgba(pixel[0], pixel[1], pixel[2], pixel[3]),
                    2 => new Rgba(pixel[0], pixel[0], pixel[0], pixel[1]),
                    _ => pixel[0] == TransparentIndex && !layer.IsBackground ? default : Palettes[frame][pixel[0]],
                };
                row[x] = color.A == 0 ? row[x] : AsepriteBlender.Blend(layer.Blend, row[x], color, opacity);
            }
        }
    }
}
