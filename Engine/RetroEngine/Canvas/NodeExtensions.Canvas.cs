namespace RetroEngine;

public static partial class NodeExtensions
{
    extension(Node node)
    {
        /// <summary>The canvas of the node's <see cref="Canvas2D"/>.</summary>
        /// <exception cref="InvalidOperationException">The node has no <see cref="Canvas2D"/>.</exception>
        public PixelCanvas Canvas => node.App.GetService<NodeCanvases>().Open(node);
    }
}
