namespace RetroEngine;

/// <summary>Reaches the screen's pixel canvas from an app.</summary>
public static class CanvasExtensions
{
    extension(App app)
    {
        /// <summary>A canvas of the screen's size, over the world and under the UI; a new scene clears it.</summary>
        public PixelCanvas Canvas => app.Get<ScreenCanvas>().Canvas;
    }
}
