namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;

/// <summary>Gives the window the size that it had last time, as far as its screen has room.</summary>
internal static class WindowFit
{
    private const string SizeKey = "window_size";
    private const string MaximizedKey = "window_maximized";

    private static readonly Size Usual = new(1440, 900);
    private static readonly Size Smallest = new(800, 540);

    // What the system's frame and title bar may add, which is not known until the window shows.
    private static readonly Thickness Frame = new(16, 48, 16, 16);

    /// <summary>A size within a screen's working area, both in logical pixels.</summary>
    public static Size Within(Size wanted, Size screen) =>
        new Size(Math.Max(wanted.Width, Smallest.Width), Math.Max(wanted.Height, Smallest.Height))
            .Constrain(screen.Deflate(Frame));

    public static void Restore(Window window, Preferences preferences)
    {
        var size = preferences.Get(SizeKey).Floats(2) is [var width, var height] ? new Size(width, height) : Usual;
        Resize(window, size, window.Screens.Primary ?? window.Screens.All.ElementAtOrDefault(0));
        window.WindowStartupLocation = WindowStartupLocation.CenterScreen;
        if (preferences.Get(MaximizedKey) is DataBool { Value: true })
        {
            window.WindowState = WindowState.Maximized;
        }

        // The system may put it on another screen, and a smaller one.
        window.Opened += (_, _) =>
        {
            if (window.WindowState == WindowState.Normal)
            {
                Resize(window, window.ClientSize, window.Screens.ScreenFromWindow(window));
            }
        };
    }

    public static void Remember(Window window, Preferences preferences)
    {
        preferences.Set(MaximizedKey, window.WindowState == WindowState.Maximized);
        if (window.WindowState == WindowState.Normal)
        {
            var size = window.ClientSize;
            preferences.Set(SizeKey, TomlValues.Numbers((float)size.Width, (float)size.Height));
        }
    }

    private static void Resize(Window window, Size wanted, Avalonia.Platform.Screen? screen)
    {
        var room = screen?.WorkingArea.Size.ToSize(screen.Scaling) ?? Usual;
        var size = Within(wanted, room);
        var smallest = Within(Smallest, room);
        window.MinWidth = smallest.Width;
        window.MinHeight = smallest.Height;
        window.Width = size.Width;
        window.Height = size.Height;
    }
}
