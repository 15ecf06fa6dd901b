namespace RetroEngine;

/// <summary>Tile maps, and Tiled and LDtk files as scenes.</summary>
internal sealed class TileMapsPlugin : IPlugin
{
    public void Build(App app)
    {
        app.AddService(new MapExtensions());
        app.Assets.AddLoader(MapFile.Load, [.. MapImporter.Extensions, .. MapImporter.TilesetExtensions]);

        // Tiled also saves maps as .json, but tools must not take every such file for a scene.
        app.GetService<SceneLoader>().AddImporter(MapSceneImporter.Import, [.. MapImporter.Extensions, ".json"]);
        app.Assets.SuffixesOf(typeof(Scene)).Remove(".json");

        app.GetService<Renderer2D>().Add<TileMap>(TilePainter.Draw);
        app.GetService<Renderer2D>().Add<TileSprite>(TileSpritePainter.Draw, TileSpritePainter.Reach);

        app.OtherState.Add((ref hasher) => HashEdits(app, ref hasher));

        var check = app.GetService<ContentCheck>();
        check.Checks.Add(faults => CheckTileMaps(check, faults));
    }

    private static void HashEdits(App app, ref StateHasher hasher)
    {
        foreach (var node in app.Tree.With<TileMap>())
        {
            // Asking for the tiles brings them up to date, so that it does not matter whether a frame was drawn.
            if (node.Get<TileMap>().Live is { EditCount: > 0 } && node.Tiles is { EditCount: > 0 } tiles)
            {
                hasher.Add(tiles.EditHash);
            }
        }
    }

    private static void CheckTileMaps(ContentCheck check, FaultList faults)
    {
        foreach (var node in check.SceneNodes())
        {
            if (node.Find<TileMap>() is { } map && new TileLayer(map).Complaint is { } complaint)
            {
                faults.Error(
                    node.PlaceOf<TileMap>(map.Cells.Length > 0 ? "cells" : "layer"),
                    $"the TileMap of '{node.Path}': {complaint}");
            }
        }
    }
}
