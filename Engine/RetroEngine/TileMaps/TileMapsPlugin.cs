namespace RetroEngine;

/// <summary>Tile maps, and Tiled and LDtk files as scenes.</summary>
internal sealed class TileMapsPlugin : IPlugin
{
    public void Build(App app)
    {
        app.Assets.AddLoader(MapFile.Load, [.. MapImporter.Extensions, .. MapImporter.TilesetExtensions]);

        // Tiled also saves maps as .json, but tools must not take every such file for a scene.
        app.Get<SceneLoader>().AddImporter(MapSceneImporter.Import, [.. MapImporter.Extensions, ".json"]);
        app.Assets.SuffixesOf(typeof(Scene)).Remove(".json");

        app.Get<Renderer2D>().Add<TileMap>(TilePainter.Draw);
        app.Get<Renderer2D>().Add<TileSprite>(TilePainter.Draw, TilePainter.Reach);

        var check = app.Get<ContentCheck>();
        check.Checks.Add(faults => CheckTileMaps(check, app.Components.Find(typeof(TileMap))!, faults));
    }

    private static void CheckTileMaps(ContentCheck check, ComponentType type, FaultList faults)
    {
        foreach (var (file, path, node) in check.SceneNodes())
        {
            if (node.Find(type) is TileMap map && new TileLayer(map).Complaint is { } complaint)
            {
                faults.Error(file, $"the TileMap of '{path}': {complaint}");
            }
        }
    }
}
