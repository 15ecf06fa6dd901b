namespace RetroEngine;

/// <summary>Reaches a node's tiles.</summary>
public static class TileMapExtensions
{
    extension(Node node)
    {
        /// <summary>The cells of the node's <see cref="TileMap"/>.</summary>
        public TileLayer Tiles => TileLayer.Of(node, ref node.Get<TileMap>());
    }
}
