namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>
        /// What the screen shows of the 2D world after the last tick: of the topmost <see cref="World2D"/> that covers
        /// it, and in a split screen through the largest camera.
        /// </summary>
        public View2D View2D => app.GetService<ScreenCameras2D>().MainView();
    }
}
