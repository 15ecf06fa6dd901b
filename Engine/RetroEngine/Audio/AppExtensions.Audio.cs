namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>Plays sounds and music.</summary>
        public Audio Audio => app.GetService<Audio>();
    }
}
