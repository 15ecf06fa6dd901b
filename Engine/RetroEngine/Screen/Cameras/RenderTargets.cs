using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The textures that 2D and 3D cameras draw into.</summary>
internal sealed class RenderTargets(App app) : IDisposable
{
    /// <summary>The place in <see cref="Phase.Draw"/> at which they are drawn.</summary>
    public const int Order = DrawOrder.Clear - 1;

    public const int MaxDrawnInFrame = 32;

    private const int MaxPixels = 4 * RenderTarget.MaxSide * RenderTarget.MaxSide;

    private readonly Dictionary<Entity, Target> _targets = [];
    private readonly List<(Predicate<Node> IsOfKind, Action<Renderer, Node> Draw)> _cameraKinds = [];

    // A renderer of their own keeps them out of a capture of the screen, which gets the finished textures.
    private Renderer? _renderer;
    private long _pixels;

    public static bool IsOffScreen(Node camera) => camera.TryGet(out RenderTarget target) && target.Enabled;

    /// <summary>Says how a kind of camera draws. On a node with several kinds, the last that was added draws.</summary>
    public void AddCamera<T>(Action<Renderer, Node> draw)
        where T : struct => _cameraKinds.Insert(0, (static node => node.Has<T>(), draw));

    public Texture? TextureOf(Node camera) => camera.Has<RenderTarget>() ? TargetOf(camera).Texture : null;

    /// <summary>Has each visible camera draw its picture.</summary>
    public void Draw()
    {
        DropUnused();
        int drawn = 0;
        foreach (var camera in app.Tree.With<RenderTarget>())
        {
            if (!IsOffScreen(camera) || !camera.IsVisible)
            {
                continue;
            }

            if (drawn == MaxDrawnInFrame)
            {
                app.WarnOfLimit("a frame draws 32 render targets, and further ones stand still; hide some");
                return;
            }

            Draw(camera);
            drawn++;
        }
    }

    public void Dispose() => _renderer?.Dispose();

    private void Draw(Node camera)
    {
        var (picture, texture) = TargetOf(camera);
        _renderer ??= new Renderer(picture, app.Screen.Workers);
        _renderer.Target = picture;
        _renderer.ResetState();
        _renderer.Clear(camera.Get<RenderTarget>().Background.ToVector4(), depth: 1, stencil: 0);
        foreach (var (isOfKind, draw) in _cameraKinds)
        {
            if (isOfKind(camera))
            {
                draw(_renderer, camera);
                break;
            }
        }

        _renderer.Finish();
        texture.CopyFrom(picture, picture.Bounds);
    }

    private void DropUnused()
    {
        foreach (var (entity, target) in _targets)
        {
            if (!app.World.IsAlive(entity) || !app.World.Has<RenderTarget>(entity))
            {
                _targets.Remove(entity);
                _pixels -= target.Pixels;
            }
        }
    }

    private Target TargetOf(Node camera)
    {
        var size = camera.Get<RenderTarget>().ClampedSize;
        var target = _targets.GetValueOrDefault(camera.Entity);
        long others = _pixels - (target?.Pixels ?? 0);
        if (target?.Size != size && others + (size.X * size.Y) > MaxPixels)
        {
            app.WarnOfLimit("render targets hold 4096x4096 pixels in all, and further ones get one; make them smaller");
            size = new Vector2I(1, 1);
        }

        if (target is null || target.Size != size)
        {
            var texture = new Texture(size.X, size.Y, mipmaps: true, format: TextureFormat.Rgb);
            target = new Target(new Framebuffer(size.X, size.Y), texture);
            _targets[camera.Entity] = target;
            _pixels = others + target.Pixels;
        }

        return target;
    }

    private sealed record Target(Framebuffer Picture, Texture Texture)
    {
        public Vector2I Size => new(Picture.Width, Picture.Height);

        public int Pixels => Picture.Width * Picture.Height;
    }
}
