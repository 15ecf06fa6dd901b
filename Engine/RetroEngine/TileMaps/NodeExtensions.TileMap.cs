namespace RetroEngine;

public static partial class NodeExtensions
{
    extension(Node node)
    {
        /// <summary>The cells of the node's <see cref="TileMap"/>.</summary>
        public TileLayer Tiles => TileLayer.Of(node, ref node.Get<TileMap>());
    }
}
