namespace RetroEngine;

/// <summary>Reaches sound from an app.</summary>
public static class AudioExtensions
{
    extension(App app)
    {
        /// <summary>Plays sounds and music.</summary>
        public Audio Audio => app.Get<Audio>();
    }
}
