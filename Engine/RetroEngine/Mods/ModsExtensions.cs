namespace RetroEngine;

/// <summary>Reaches the mods from an app.</summary>
public static class ModsExtensions
{
    extension(App app)
    {
        /// <summary>The mods that were found, and those that are on.</summary>
        public Mods Mods => app.Get<Mods>();
    }
}
