namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The mods that were found, and those that are on.</summary>
        public Mods Mods => app.GetService<Mods>();
    }
}
