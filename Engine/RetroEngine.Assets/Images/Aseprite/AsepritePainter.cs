namespace RetroEngine.Assets;

/// <summary>Flattens the layers of an Aseprite file into frames.</summary>
internal sealed class AsepritePainter(AsepriteFile file)
{
    private const long MaxPixels = 1L << 29;

    /// <summary>Sorting a layer counts as this many pixels, so that a great many empty ones are refused too.</summary>
    private const long LayerCost = 64;

    private const int RgbaSize = 4;

    private readonly Budget _work = new("pixels to blend", MaxPixels);
    private readonly ILookup<AsepriteLayer?, AsepriteLayer> _visibleChildren =
        file.Layers.Where(layer => layer.IsVisible).ToLookup(layer => layer.Parent);

    /// <summary>Draws the visible layers, or only one layer or group, even if that is hidden.</summary>
    public Image Draw(int frame, AsepriteLayer? only = null)
    {
        _work.Spend(file.Path, file.Layers.Count * LayerCost);
        return Compose(only is null ? _visibleChildren[null] : [only], frame);
    }

    private Image Compose(IEnumerable<AsepriteLayer> layers, int frame)
    {
        int ZIndex(AsepriteLayer layer) => layer.Cels.GetValueOrDefault(frame)?.ZIndex ?? 0;

        _work.Spend(file.Path, (long)file.Width * file.Height);
        var image = new Image(file.Width, file.Height);
        foreach (var layer in Ungrouped(layers).OrderBy(layer => layer.Number + ZIndex(layer)).ThenBy(ZIndex))
        {
            if (layer.IsGroup)
            {
                var group = Compose(_visibleChildren[layer], frame);
                var whole = new AsepriteCel(0, 0, byte.MaxValue, 0, group.Width, group.Height, group.Pixels);
                Blend(image, layer, whole, RgbaSize, frame);
            }
            else if (layer.Cels.TryGetValue(frame, out var cel))
            {
                Blend(image, layer, cel, file.BytesPerPixel, frame);
            }
        }

        return image;
    }

    /// <summary>Puts their layers in the place of groups that are not blended as a whole.</summary>
    private IEnumerable<AsepriteLayer> Ungrouped(IEnumerable<AsepriteLayer> layers) => file.ComposesGroups
        ? layers
        : layers.SelectMany(layer => layer.IsGroup ? Ungrouped(_visibleChildren[layer]) : [layer]);

    private void Blend(Image target, AsepriteLayer layer, AsepriteCel cel, int pixelSize, int frame)
    {
        int opacity = AsepriteBlender.Multiply(cel.Opacity, layer.Opacity);
        int left = Math.Max(cel.X, 0);
        int right = Math.Min(cel.X + cel.Width, file.Width);
        int bottom = Math.Min(cel.Y + cel.Height, file.Height);
        for (int y = Math.Max(cel.Y, 0); y < bottom && left < right; y++)
        {
            _work.Spend(file.Path, right - left);
            var row = target.ColorRow(y);
            for (int x = left; x < right; x++)
            {
                var pixel = cel.Pixels.AsSpan((((y - cel.Y) * cel.Width) + x - cel.X) * pixelSize, pixelSize);
                var color = ColorOf(pixel, layer, frame);
                if (color.A > 0)
                {
                    row[x] = AsepriteBlender.Blend(layer.Blend, row[x], color, opacity);
                }
            }
        }
    }

    private Rgba ColorOf(ReadOnlySpan<byte> pixel, AsepriteLayer layer, int frame) => pixel switch
    {
        [var red, var green, var blue, var alpha] => new Rgba(red, green, blue, alpha),
        [var gray, var alpha] => new Rgba(gray, gray, gray, alpha),
        _ when pixel[0] == file.TransparentIndex && !layer.IsBackground => default,
        _ => file.Palettes[frame][pixel[0]],
    };
}
