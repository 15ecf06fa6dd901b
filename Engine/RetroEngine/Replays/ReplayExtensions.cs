namespace RetroEngine;

/// <summary>Reaches replays from an app.</summary>
public static class ReplayExtensions
{
    extension(App app)
    {
        /// <summary>The recording of this run, and the replay that it plays.</summary>
        public Replays Replays => app.Get<Replays>();
    }
}
