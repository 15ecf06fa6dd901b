namespace RetroEngine.Lua;

/// <summary>The cells of tile maps, and paths over them.</summary>
internal static class TilesApi
{
    private const int EditBytes = 40;
    private const int CellSearchCost = 40;
    private const int MostSearchedCells = 256 * 256;

    public static void Declare(ApiTable api) =>
        api.Module("tiles", "The cells of a node's TileMap. A cell is a vec2 of whole numbers.")
        .Function(
            "get(map: Node, cell: Vector): integer",
            "The number of the tile in a cell; 0 if it is empty.",
            call => call.Return(Layer(call)[Cell(call, 2)].Number))
        .Action(
            "set(map: Node, cell: Vector, tile: integer, flip_x?: boolean, flip_y?: boolean)",
            "Puts a tile in a cell; 0 empties it.",
            Set,
            cost: 60)
        .Function(
            "is_solid(map: Node, cell: Vector): boolean",
            "Whether a cell blocks bodies.",
            call => call.Return(Layer(call).IsSolid(Cell(call, 2))))
        .Function(
            "class_at(map: Node, cell: Vector): string",
            "The class of a cell's tile, or the name of its IntGrid value.",
            call => call.Return(Layer(call).ClassAt(Cell(call, 2))))
        .Function(
            "properties_at(map: Node, cell: Vector): table",
            "The custom properties of a cell's tile.",
            call => call.ReturnData(Layer(call).PropertiesAt(Cell(call, 2))),
            cost: 100)
        .Function(
            "cell_at(map: Node, point: Vector): Vector",
            "The cell at a point of the world.",
            call => call.Return((Vector2)Layer(call).CellAt(call.Vector2(2))),
            cost: 40)
        .Function(
            "center_of(map: Node, cell: Vector): Vector",
            "The middle of a cell, in the world.",
            call => call.Return(Layer(call).CenterOf(Cell(call, 2))),
            cost: 40)
        .Function("bounds(map: Node): Vector", "The rect of cells that holds every tile.", call =>
            call.Return(Layer(call).Bounds))
        .Function(
            "find_path(map: Node, from: Vector, to: Vector, diagonal?: boolean): Vector[]?",
            "The shortest way round solid cells within the bounds, with both its ends; nil if there is none.",
            FindPath);

    private static TileLayer Layer(ScriptCall call) => call.Node(1).Tiles;

    private static Vector2I Cell(ScriptCall call, int index)
    {
        var cell = call.Vector2(index);
        return new Vector2I(int.CreateSaturating(MathF.Floor(cell.X)), int.CreateSaturating(MathF.Floor(cell.Y)));
    }

    private static void Set(ScriptCall call)
    {
        var (node, layer) = (call.Node(1), Layer(call));
        layer[Cell(call, 2)] = new Tile(call.Int(3), (call.Bool(4) ? TileFlip.Horizontal : 0) | (call.Bool(5) ? TileFlip.Vertical : 0));
        call.Host.Nodes.Retain(node, typeof(TileLayer), (long)layer.EditCount * EditBytes);
    }

    private static int FindPath(ScriptCall call)
    {
        var layer = Layer(call);
        var first = new Vector2I(layer.Block.X, layer.Block.Y);
        long cells = (long)layer.Block.Width * layer.Block.Height;
        if (cells > MostSearchedCells)
        {
            throw new ScriptException(
                $"a path is searched in at most {MostSearchedCells} cells, and the map has {cells}");
        }

        call.Host.Sandbox.Spend(cells * CellSearchCost);
        var search = call.Host.State<Search>();
        var grid = search.GridOf(layer);
        grid.Diagonal = call.Bool(4);
        if (cells == 0 || !grid.FindPath(Cell(call, 2) - first, Cell(call, 3) - first, search.Path))
        {
            return call.Lua.ReturnNil();
        }

        call.Lua.PushTable(search.Path.Count);
        for (int i = 0; i < search.Path.Count; i++)
        {
            call.Return((Vector2)(search.Path[i] + first));
            call.Lua.Set(-2, i + 1);
        }

        return 1;
    }

    /// <summary>The grid of the map that was last searched.</summary>
    private sealed class Search
    {
        private (TileLayer Layer, int Version, AStarGrid Grid)? _last;

        public List<Vector2I> Path { get; } = [];

        public AStarGrid GridOf(TileLayer layer)
        {
            if (_last is { } last && last.Layer == layer && last.Version == layer.Version)
            {
                return last.Grid;
            }

            var grid = new AStarGrid(Math.Max(layer.Block.Width, 1), Math.Max(layer.Block.Height, 1));
            for (int y = 0; y < layer.Block.Height; y++)
            {
                for (int x = 0; x < layer.Block.Width; x++)
                {
                    grid.SetSolid(new Vector2I(x, y), layer.IsSolid(new Vector2I(layer.Block.X + x, layer.Block.Y + y)));
                }
            }

            _last = (layer, layer.Version, grid);
            return grid;
        }
    }
}
