namespace RetroEngine.Editor;

using Avalonia.Media;
using Avalonia.Media.Imaging;

/// <summary>Small pictures of images, scenes and models, made one at a time off the UI thread when asked for.</summary>
internal sealed class Thumbnails : IDisposable
{
    private const int Side = 64;

    private readonly Workspace _workspace;
    private readonly Dictionary<string, Bitmap?> _made = [];
    private readonly HashSet<string> _fresh = [];
    private readonly Stack<string> _wanted = [];
    private readonly HashSet<Action> _waiting = [];
    private bool _isWorking;

    public Thumbnails(Workspace workspace)
    {
        _workspace = workspace;
        workspace.FilesChanged += changed => _fresh.ExceptWith(changed);
    }

    /// <summary>A file's picture, or null if it has none or that is still to come, which calls back.</summary>
    public IImage? Of(string path, Action arrived)
    {
        bool isNew = _fresh.Add(path);
        if (isNew && FileKinds.Of(_workspace.App, path) is FileKind.Image or FileKind.Scene or FileKind.Model)
        {
            _wanted.Push(path);
            Work();
        }

        if (_isWorking)
        {
            _waiting.Add(arrived);
        }

        return _made.GetValueOrDefault(path);
    }

    public void Dispose() => _wanted.Clear();

    private static Image Shrink(Image image)
    {
        const int PixelBytes = 4;
        double scale = (double)Side / Math.Max(image.Width, image.Height);
        int width = Math.Max((int)(image.Width * scale), 1);
        int height = Math.Max((int)(image.Height * scale), 1);
        byte[] pixels = new byte[width * height * PixelBytes];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                int from = (y * image.Height / height * image.Width) + (x * image.Width / width);
                var target = pixels.AsSpan(((y * width) + x) * PixelBytes);
                image.Pixels.AsSpan(from * PixelBytes, PixelBytes).CopyTo(target);
            }
        }

        return new Image(width, height, pixels);
    }

    private Image? Make(string path)
    {
        try
        {
            using var app = _workspace.CreateApp(threads: 1);
            return FileKinds.Of(app, path) == FileKind.Image
                ? Shrink(Image.Load(app.Files, path))
                : SceneCamera.Portrait(app, path, Side);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The file keeps its icon. What is wrong with it is for the list of problems to say.
            return null;
        }
    }

    private async void Work()
    {
        if (_isWorking)
        {
            return;
        }

        _isWorking = true;

        // Pictures are asked for while a list draws, which is no time to announce one.
        await Task.Yield();
        while (_wanted.TryPop(out string? path))
        {
            var image = await Task.Run(() => Make(path));
            _made[path] = image is null ? null : Pictures.From(image);
            _waiting.ToList().ForEach(arrived => arrived());
        }

        _isWorking = false;
        _waiting.Clear();
    }
}
