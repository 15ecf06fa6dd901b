namespace RetroEngine.Lua;

/// <summary>A picture that scripts draw on a canvas, as an asset, so that it is decoded once and reloads.</summary>
internal sealed record CanvasImage(Image Image)
{
    public static CanvasImage Load(AssetContext context) => new(Image.Load(context, context.Path));
}
