namespace RetroEngine;

/// <summary>Watches solid tile maps, whose cells change without the component changing.</summary>
internal sealed class TileWatcher(SceneTree tree) : IChangeWatcher
{
    private static readonly QueryDescription Solid = new QueryDescription().WithAll<TileMap, StaticBody2D>();

    private readonly ChangeWatcher<TileMap, StaticBody2D> _components = new();

    public void Poll(World world, List<Entity> changed)
    {
        _components.Poll(world, changed);
        foreach (var node in tree.Matching(Solid))
        {
            if (!node.TryGet(out SeenTiles seen) || seen.Version != node.Tiles.Version)
            {
                node.Set(new SeenTiles(node.Tiles.Version));
                changed.Add(node.Entity);
            }
        }
    }

    private readonly record struct SeenTiles(int Version);
}
