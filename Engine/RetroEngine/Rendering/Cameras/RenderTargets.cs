using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The textures that cameras draw into.</summary>
internal sealed class RenderTargets(App app) : IDisposable
{
    private const int LargestSide = 2048;
    private const int MostPixels = 4 * LargestSide * LargestSide;

    private readonly Dictionary<Entity, (Framebuffer Picture, Texture Texture)> _targets = [];

    // A renderer of their own keeps them out of a capture of the screen, which gets the finished textures.
    private Renderer? _renderer;
    private long _pixels;

    public static bool IsOffScreen(Node camera) => camera.TryGet(out RenderTarget target) && target.Enabled;

    public Texture? TextureOf(Node camera) => camera.Has<RenderTarget>() ? Prepare(camera).Texture : null;

    /// <summary>Has each visible camera draw its picture.</summary>
    public void Draw(Action<Renderer, Node> drawCamera)
    {
        foreach (var (entity, (picture, _)) in _targets)
        {
            if (!app.World.IsAlive(entity) || !app.World.Has<RenderTarget>(entity))
            {
                _targets.Remove(entity);
                _pixels -= picture.Width * picture.Height;
            }
        }

        foreach (var camera in app.Tree.With<RenderTarget>())
        {
            if (IsOffScreen(camera) && camera.IsVisible)
            {
                var (picture, texture) = Prepare(camera);
                _renderer ??= new Renderer(picture, app.Screen.Workers);
                _renderer.Target = picture;
                _renderer.ResetState();
                _renderer.Clear(camera.Get<RenderTarget>().Background.ToVector4(), depth: 1, stencil: 0);
                drawCamera(_renderer, camera);
                _renderer.Finish();
                texture.CopyFrom(picture, picture.Bounds);
            }
        }
    }

    public void Dispose() => _renderer?.Dispose();

    private (Framebuffer Picture, Texture Texture) Prepare(Node camera)
    {
        var size = camera.Get<RenderTarget>().Size;
        var (width, height) = (Math.Clamp(size.X, 1, LargestSide), Math.Clamp(size.Y, 1, LargestSide));
        bool exists = _targets.TryGetValue(camera.Entity, out var target);
        long others = _pixels - (exists ? target.Picture.Width * target.Picture.Height : 0);
        if ((!exists || (target.Picture.Width, target.Picture.Height) != (width, height))
            && others + (width * height) > MostPixels)
        {
            app.WarnOfLimit("render targets hold 4096x4096 pixels in all, and further ones get one; make them smaller");
            (width, height) = (1, 1);
        }

        if (!exists || (target.Picture.Width, target.Picture.Height) != (width, height))
        {
            _pixels = others + (width * height);
            target =
                (new Framebuffer(width, height), new Texture(width, height, mipmaps: true, format: TextureFormat.Rgb));
            _targets[camera.Entity] = target;
        }

        return target;
    }
}
