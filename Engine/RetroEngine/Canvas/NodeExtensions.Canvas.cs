namespace RetroEngine;

public static partial class NodeExtensions
{
    extension(Node node)
    {
        /// <summary>The canvas of the node's <see cref="Canvas2D"/>.</summary>
        public PixelCanvas Canvas => node.Get<Canvas2D>().Open();
    }
}
