namespace RetroEngine;

/// <summary>The 2D or the 3D navigation grids of an app.</summary>
internal sealed class GridSet
{
    private const int MaxGrids = 256;
    private const int MaxCells = 2048 * 2048;

    private readonly PhysicsWorld _world;
    private readonly Dictionary<Node, GridMap> _grids = [];
    private int _cellCount;

    public GridSet(PhysicsWorld world)
    {
        _world = world;
        world.Space.SceneryChanged += OnSceneryChanged;
    }

    /// <summary>The grid that holds a position; of several storeys, the nearest.</summary>
    public GridMap? At(Vector3 position)
    {
        GridMap? nearest = null;
        float least = float.PositiveInfinity;
        foreach (var (node, grid) in _grids)
        {
            float distance = Math.Abs(grid.Settings.Position.Y - position.Y);
            if ((nearest is null || distance < least) && node.IsAlive && grid.Contains(position))
            {
                nearest = grid;
                least = distance;
            }
        }

        return nearest;
    }

    /// <summary>Makes the grids match the nodes that have a component.</summary>
    public void ReadNodes<TGrid>(Func<Node, TGrid, GridSettings> settingsOf)
        where TGrid : struct
    {
        foreach (var (node, _) in _grids)
        {
            if (!node.IsAlive || !node.Has<TGrid>())
            {
                Drop(node);
            }
        }

        foreach (var node in _world.App.Tree.With<TGrid>())
        {
            Read(node, settingsOf(node, node.Get<TGrid>()));
        }
    }

    private void Read(Node node, in GridSettings settings)
    {
        if (_grids.TryGetValue(node, out var grid) && grid.Settings.Size == settings.Size)
        {
            grid.Update(settings);
            return;
        }

        Drop(node);
        if (_grids.Count >= MaxGrids || _cellCount + settings.CellCount > MaxCells)
        {
            _world.App.WarnOfLimit(
                "there are up to 256 navigation grids, of 2048x2048 cells in all, and further ones are left out");
            return;
        }

        _grids.Add(node, new GridMap(_world, settings));
        _cellCount += settings.CellCount;
    }

    private void Drop(Node node)
    {
        if (_grids.Remove(node, out var grid))
        {
            _cellCount -= grid.Settings.CellCount;
        }
    }

    private void OnSceneryChanged(CollisionBox region)
    {
        foreach (var (_, grid) in _grids)
        {
            grid.OnSceneryChanged(region);
        }
    }
}
