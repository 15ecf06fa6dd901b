namespace RetroEngine;

/// <summary>Reaches the player's stored data from an app.</summary>
public static class SavesExtensions
{
    extension(App app)
    {
        /// <summary>The player's saved games.</summary>
        public Saves Saves => app.Get<Saves>();

        /// <summary>The player's preferences.</summary>
        public Settings Settings => app.Get<Settings>();
    }
}
