namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The recording of this run, and the replay that it plays.</summary>
        public Replays Replays => app.GetService<Replays>();
    }
}
