namespace RetroEngine.Editor;

using Avalonia.Media;
using Avalonia.Media.Imaging;

/// <summary>
/// Small pictures of images, scenes and models, made one at a time off the UI thread when first asked for.
/// </summary>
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
        if (
            _fresh.Add(path) && FileKinds.Of(_workspace.App, path) is FileKind.Image or FileKind.Scene or FileKind.Model
        )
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
        double scale = (double)Side / Math.Max(image.Width, image.Height);
        var (width, height) = (Math.Max((int)(image.Width * scale), 1), Math.Max((int)(image.Height * scale), 1));
        byte[] pixels = new byte[width * height * 4];
        for (int at = 0; at < width * height; at++)
        {
            int from = (at / width * image.Height / height * image.Width) + (at % width * image.Width / width);
            image.Pixels.AsSpan(from * 4, 4).CopyTo(pixels.AsSpan(at * 4));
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
        if (!_isWorking)
        {
            _isWorking = true;

            // Pictures are asked for while a list draws, which is no time to announce one.
            await Task.Yield();
            while (_wanted.TryPop(out string? path))
            {
                _made[path] = await Task.Run(() => Make(path)) is { } image ? Pictures.From(image) : null;
                _waiting.ToList().ForEach(arrived => arrived());
            }

            _isWorking = false;
            _waiting.Clear();
        }
    }
}
