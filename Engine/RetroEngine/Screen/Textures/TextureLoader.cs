using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Loads pictures as textures with mipmaps. The top row is at v = 0.</summary>
internal static class TextureLoader
{
    public static Texture Load(AssetContext context) =>
        FromImage(Image.Load(context, context.Path), context.Path);

    public static Texture FromImage(Image image, string path) => Math.Max(image.Width, image.Height) <= Texture.MaxSize
        ? new Texture(image.Width, image.Height, image.Pixels, mipmaps: true)
        : throw new ContentException(
            path,
            $"the picture is {image.Width}x{image.Height}; a texture is at most {Texture.MaxSize} pixels a side");
}
