namespace RetroEngine;

/// <summary>Reaches the window from an app.</summary>
public static class WindowExtensions
{
    extension(App app)
    {
        /// <summary>The window's title, fullscreen state and scaling.</summary>
        public GameWindow Window => app.Get<GameWindow>();
    }
}
