namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The game's texts in each language.</summary>
        public Translations Translations => app.GetService<Translations>();
    }
}
