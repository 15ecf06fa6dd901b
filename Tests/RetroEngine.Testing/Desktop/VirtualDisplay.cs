namespace RetroEngine.Testing;

/// <summary>
/// A private X server with a keyboard and mouse to drive. Begin a test with
/// <c>Assert.SkipWhen(VirtualDisplay.Missing is not null, VirtualDisplay.Missing ?? "")</c>.
/// </summary>
public sealed class VirtualDisplay : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("retro-xvfb-");
    private readonly ChildProcess _server;

    public VirtualDisplay(int width = 1280, int height = 800)
    {
        string[] screen = ["-screen", "0", $"{width}x{height}x24", "-fbdir", _folder.FullName];
        _server = new ChildProcess("Xvfb", [.. screen, "-displayfd", "1", "-nolisten", "tcp", "-noreset"]);
        Name = ":" + _server.ReadLine();
    }

    /// <summary>Why tests with a real window cannot run here, or null if they can.</summary>
    public static string? Missing => IsInstalled("Xvfb") && IsInstalled("xdotool")
        ? null
        : "a real window needs Xvfb and xdotool, which are not both installed";

    /// <summary>The value for <c>DISPLAY</c>.</summary>
    public string Name { get; }

    /// <summary>
    /// Starts a program on this display, with sound going nowhere unless the environment says otherwise.
    /// </summary>
    public ChildProcess Start(
        string program, IEnumerable<string> arguments, params (string Name, string? Value)[] environment) =>
        new(
            program,
            arguments,
            [("DISPLAY", Name), ("SDL_VIDEO_DRIVER", "x11"), ("SDL_AUDIO_DRIVER", "dummy"), .. environment]);

    /// <summary>Runs xdotool, as in <c>Do("keydown", "w")</c>, and returns what it printed.</summary>
    public string Do(params string[] arguments)
    {
        using var tool = Start("xdotool", arguments);
        var (exitCode, output, errors) = tool.Finish();
        return exitCode == 0 ? output.Trim() : throw new InvalidOperationException($"xdotool failed: {errors}");
    }

    /// <summary>Waits for a window with this title, gives it the focus, and returns its id.</summary>
    public string FocusWindow(string title)
    {
        var window = Do("search", "--sync", "--onlyvisible", "--name", title).Split('\n')[0];
        Do("windowfocus", "--sync", window);
        return window;
    }

    /// <summary>What the display shows now.</summary>
    public Image Screenshot()
    {
        // Xvfb keeps its screen in XWD form: a big-endian header, a palette, then rows of blue, green, red, unused.
        var file = File.ReadAllBytes(Path.Combine(_folder.FullName, "Xvfb_screen0"));
        var (width, height, stride) = (Field(4), Field(5), Field(12));
        var start = Field(0) + (Field(19) * 12);
        var image = new Image(width, height);
        for (var pixel = 0; pixel < width * height; pixel++)
        {
            var from = start + (pixel / width * stride) + (pixel % width * 4);
            ReadOnlySpan<byte> color = [file[from + 2], file[from + 1], file[from], 255];
            color.CopyTo(image.Pixels.AsSpan(pixel * 4));
        }

        return image;

        int Field(int index) => System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(index * 4));
    }

    public void Dispose()
    {
        _server.Terminate();
        _server.Dispose();
        _folder.Delete(recursive: true);
    }

    private static bool IsInstalled(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, program)));
}
