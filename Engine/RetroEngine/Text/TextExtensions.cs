namespace RetroEngine;

/// <summary>Reaches the translations from an app.</summary>
public static class TextExtensions
{
    extension(App app)
    {
        /// <summary>The game's texts in each language.</summary>
        public Translations Translations => app.Get<Translations>();
    }
}
