namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>A canvas of the screen's size, over the world and under the UI; a new scene clears it.</summary>
        public PixelCanvas Canvas => app.GetService<ScreenCanvas>().Canvas;
    }
}
