namespace RetroEngine;

/// <summary>Reaches pixel canvases from an app and from a node.</summary>
public static class CanvasExtensions
{
    extension(App app)
    {
        /// <summary>
        /// A canvas of the screen's size, over the world and under the UI. Leaving a scene clears it.
        /// </summary>
        public PixelCanvas Canvas => app.Get<ScreenCanvas>().Canvas;
    }

    extension(Node node)
    {
        /// <summary>The canvas of the node's <see cref="Canvas2D"/>.</summary>
        public PixelCanvas Canvas => node.Get<Canvas2D>().Open();
    }
}
