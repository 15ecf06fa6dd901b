namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The player's saved games.</summary>
        public Saves Saves => app.GetService<Saves>();
    }
}
