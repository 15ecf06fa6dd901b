namespace RetroEngine;

/// <summary>What the game asks of its window, if it has one; fullscreen and scaling persist as settings.</summary>
public sealed class GameWindow
{
    internal const string FullscreenSetting = "window.fullscreen";
    internal const string SmoothSetting = "window.smooth";

    private readonly Settings _settings;

    internal GameWindow(Settings settings) => _settings = settings;

    /// <summary>The text in the title bar; the project's name unless it is set.</summary>
    public string Title { get; set; } = "";

    /// <summary>Whether the window covers its display.</summary>
    public bool IsFullscreen
    {
        get => _settings.Get(FullscreenSetting, StartsFullscreen);
        set => _settings.Set(FullscreenSetting, value);
    }

    /// <summary>How the screen is enlarged to the window.</summary>
    public Scaling Scaling
    {
        get => _settings.Get(SmoothSetting, StartScaling == Scaling.Smooth) ? Scaling.Smooth : Scaling.Whole;
        set => _settings.Set(SmoothSetting, value == Scaling.Smooth);
    }

    /// <summary>The window's first size as a multiple of the screen; 0 picks one that suits the desktop.</summary>
    internal int StartScale { get; set; }

    internal bool StartsFullscreen { get; set; }

    internal Scaling StartScaling { get; set; }

    /// <summary>Obeys the desktop, F11 and Alt+Enter. Doing so in the tick keeps it in replays.</summary>
    internal void Tick(Input input)
    {
        if (input.DesktopFullscreen is { } isFullscreen)
        {
            IsFullscreen = isFullscreen;
        }

        if (input.JustPressed(BuiltInActions.Fullscreen) || input.AltEnterPressed)
        {
            IsFullscreen = !IsFullscreen;
        }
    }
}
