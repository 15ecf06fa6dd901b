namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Styling;
using Avalonia.Threading;
using Dock.Controls.DeferredContentControl;

/// <summary>The editor as an Avalonia application.</summary>
internal sealed class EditorApp : Application
{
    public const string Title = "RetroEngine";

    /// <summary>Opens the editor and returns when it is closed.</summary>
    /// <param name="project">The project's folder, or null to offer a choice.</param>
    /// <param name="mod">The mod to save changes in, if any.</param>
    /// <param name="host">The editor's surroundings.</param>
    public static void Run(string? project, string? mod, EditorHost host)
    {
        void Show(Application app, string[] arguments)
        {
            var window = new EditorWindow(host);
            window.Opened += (_, _) => window.Start(project, mod);
            Dispatcher.UIThread.UnhandledException += (_, failure) =>
            {
                // With a project open, carrying on lets the user save.
                window.Bench?.Studio.ReportBug(failure.Exception);
                failure.Handled = window.Bench is not null;
            };
            app.Run(window);
        }

        // The viewport is drawn on the CPU, so a GPU would only add a copy, and a driver to depend on.
        AppBuilder.Configure<EditorApp>()
            .UsePlatformDetect()
            .WithInterFont()
            .With(new X11PlatformOptions { RenderingMode = [X11RenderingMode.Software], OverlayPopups = true })
            .Start(Show, []);
    }

    public override void Initialize()
    {
        Name = Title;
        RequestedThemeVariant = ThemeVariant.Dark;
        DeferredContentPresentationSettings.RevealDuration = TimeSpan.Zero;
        Styles.Add(new EditorTheme());
    }
}
