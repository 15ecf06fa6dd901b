namespace RetroEngine;

/// <summary>Reaches a node's pixel canvas.</summary>
public static class NodeCanvasExtensions
{
    extension(Node node)
    {
        /// <summary>The canvas of the node's <see cref="Canvas2D"/>.</summary>
        public PixelCanvas Canvas => node.Get<Canvas2D>().Open();
    }
}
