namespace RetroEngine;

public static partial class NodeExtensions
{
    extension(Node node)
    {
        /// <summary>The cells of the node's <see cref="TileMap"/>.</summary>
        /// <exception cref="InvalidOperationException">The node has no <see cref="TileMap"/>.</exception>
        public TileLayer Tiles => TileLayer.Of(node, ref node.Get<TileMap>());
    }
}
