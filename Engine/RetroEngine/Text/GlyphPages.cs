using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A font at one size, with a texture for each page that has been drawn from.</summary>
internal sealed class GlyphPages(FontData data)
{
    private readonly List<Texture> _textures = [];

    public FontData Data => data;

    public Texture this[int page]
    {
        get
        {
            while (_textures.Count <= page)
            {
                var image = data.Pages[_textures.Count];
                _textures.Add(new Texture(image.Width, image.Height, image.Pixels, mipmaps: false));
            }

            return _textures[page];
        }
    }
}
