namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The window's title, fullscreen state and scaling.</summary>
        public GameWindow Window => app.GetService<GameWindow>();
    }
}
