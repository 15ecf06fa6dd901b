namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The player's preferences.</summary>
        public Settings Settings => app.GetService<Settings>();
    }
}
