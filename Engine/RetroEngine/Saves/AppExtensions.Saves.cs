namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The player's saved games.</summary>
        public Saves Saves => app.GetService<Saves>();

        /// <summary>The player's preferences.</summary>
        public Settings Settings => app.GetService<Settings>();
    }
}
