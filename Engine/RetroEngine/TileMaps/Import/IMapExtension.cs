namespace RetroEngine;

/// <summary>Adds a later feature's components, such as bodies, to the scene that one map is being made into.</summary>
internal interface IMapExtension
{
    /// <summary>Called when the node at a path has been given a <see cref="TileMap"/>.</summary>
    void OnTileLayer(string path);

    /// <summary>Called when the node at a path has been made from an object, which may show a tile.</summary>
    void OnObject(string path, MapObjectData source, MapLayer layer, MapTile? tile);

    /// <summary>Called last, when the map's properties have been applied.</summary>
    void Finish();
}
