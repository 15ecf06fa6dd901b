namespace RetroEngine.Assets.Tests;

/// <summary>
/// One map as Tiled's XML and as its JSON, and an LDtk project, over an image of four one-pixel tiles.
/// </summary>
internal static class MapSamples
{
    public static TestFiles All => new()
    {
        { "art/tiles.png", ImageSamples.Picture().ToPng() },
        {
            "art/tiles.tsx", """
            <tileset tilewidth="1" tileheight="1"><image source="tiles.png" trans="ffffff"/>
             <tile id="1" type="Coin"><properties><property name="worth" type="int" value="1"/></properties>
              <objectgroup><object x="0" y="0"><polygon points="0,0 1,0.5 0,1"/></object></objectgroup>
              <animation><frame tileid="2" duration="100"/><frame tileid="3" duration="50"/></animation></tile>
            </tileset>
            """
        },
        {
            "art/coin.tx", """
            <template><tileset firstgid="1" source="tiles.tsx"/>
             <object name="Gold" gid="2" width="4" height="6"/></template>
            """
        },
        {
            "maps/level.tmx", """
            <?xml version="1.0" encoding="UTF-8"?>
            <map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8">
             <tileset firstgid="11" source="../art/tiles.tsx"/>
             <group name="Back" offsetx="1.5" opacity="0.5">
              <layer name="Ground" width="2" height="1"><data encoding="csv">11,2147483660</data></layer>
             </group>
             <objectgroup name="Things"><object id="7" template="../art/coin.tx" x="10" y="20"><properties>
              <property name="tint" type="color" value="#80112233"/>
              <property name="sound" type="file" value="ding.wav"/>
             </properties></object></objectgroup>
            </map>
            """
        },
        {
            "maps/level.tmj", """
            {"orientation": "orthogonal", "width": 2, "height": 1, "tilewidth": 8, "tileheight": 8,
             "tilesets": [{"firstgid": 11, "source": "..\\art\\tiles.tsx"}],
             "layers": [
              {"type": "group", "name": "Back", "offsetx": 1.5, "opacity": 0.5, "layers": [
               {"type": "tilelayer", "name": "Ground", "width": 2, "height": 1, "data": [11, 2147483660]}]},
              {"type": "objectgroup", "name": "Things", "objects": [
               {"id": 7, "template": "../art/coin.tx", "x": 10, "y": 20, "properties": [
                {"name": "tint", "type": "color", "value": "#80112233"},
                {"name": "sound", "type": "file", "value": "ding.wav"}]}]}]}
            """
        },
        {
            "maps/world.ldtk", """
            {"defs": {
              "tilesets": [{"uid": 1, "relPath": "../art/tiles.png", "tileGridSize": 1, "pxWid": 2, "pxHei": 2}],
              "layers": [{"uid": 2, "intGridValues": [{"value": 1, "identifier": "dirt"}]}]},
             "worlds": [{"worldLayout": "LinearHorizontal", "levels": [
              {"identifier": "Cave", "pxWid": 2, "pxHei": 1, "layerInstances": null,
               "externalRelPath": "world/cave.ldtkl"},
              {"identifier": "Sky", "pxWid": 2, "pxHei": 1, "worldX": -1, "layerInstances": []}]}]}
            """
        },
        {
            "maps/world/cave.ldtkl", """
            {"identifier": "Cave", "pxWid": 2, "pxHei": 1, "layerInstances": [
              {"__identifier": "Things", "__type": "Entities", "entityInstances": [
               {"__identifier": "Door", "iid": "a", "px": [8, 16], "__pivot": [0.5, 1], "width": 4, "height": 6,
                "fieldInstances": [
                {"__identifier": "to", "__type": "Point", "__value": {"cx": 3, "cy": 4}},
                {"__identifier": "key", "__value": null}]}]},
              {"__identifier": "Walls", "__type": "IntGrid", "layerDefUid": 2, "__gridSize": 1, "__cWid": 2,
               "__tilesetDefUid": 1, "intGridCsv": [0, 1],
               "autoLayerTiles": [{"px": [1, 0], "src": [0, 0], "f": 0}, {"px": [1, 0], "src": [1, 1], "f": 3}]}]}
            """
        },
    };
}
