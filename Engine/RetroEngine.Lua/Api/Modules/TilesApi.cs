namespace RetroEngine.Lua;

/// <summary>The cells of tile maps, and paths over them.</summary>
internal static class TilesApi
{
    private const int EditBytes = 40;
    private const int CellSearchCost = 40;
    private const int MaxSearchedCells = 256 * 256;

    public static void Declare(ApiTable api) => api
        .Module("tiles", "The cells of a node's TileMap. A cell is a vec2 of whole numbers.")
        .Function(
            "get(map: Node, cell: Vector): integer",
            "The number of the tile in a cell; 0 if it is empty.",
            call => call.Return(Layer(call)[Cell(call, 2)].Number))
        .Action(
            "set(map: Node, cell: Vector, tile: integer, flip_h?: boolean, flip_v?: boolean)",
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
        .Function(
            "bounds(map: Node): Vector",
            "The rect of cells that holds every tile.",
            call => call.Return(Layer(call).Bounds))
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
        var layer = Layer(call);
        var horizontal = call.Bool(4) ? TileFlip.Horizontal : TileFlip.None;
        var vertical = call.Bool(5) ? TileFlip.Vertical : TileFlip.None;
        layer[Cell(call, 2)] = new Tile(call.Int(3), horizontal | vertical);
        call.Host.Nodes.Retain(call.Node(1), typeof(TileLayer), (long)layer.EditCount * EditBytes);
    }

    private static int FindPath(ScriptCall call)
    {
        var layer = Layer(call);
        var first = new Vector2I(layer.Block.X, layer.Block.Y);
        long cells = (long)layer.Block.Width * layer.Block.Height;
        if (cells > MaxSearchedCells)
        {
            throw new ScriptException(
                $"a path is searched in at most {MaxSearchedCells} cells, and the map has {cells}");
        }

        call.Host.Sandbox.Spend(cells * CellSearchCost);
        var grid = call.Host.State<Search>().GridOf(layer);
        grid.Diagonal = call.Bool(4);
        var path = call.Scratch<Vector2I>();
        if (cells == 0 || !grid.FindPath(Cell(call, 2) - first, Cell(call, 3) - first, path))
        {
            return call.ReturnNil();
        }

        for (int i = 0; i < path.Count; i++)
        {
            path[i] += first;
        }

        return call.ReturnList(path, static (call, cell) => call.Return((Vector2)cell));
    }

    /// <summary>The grid of the map that was last searched.</summary>
    private sealed class Search
    {
        private (TileLayer Layer, int Version, AStarGrid Grid)? _last;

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
                    var cell = new Vector2I(layer.Block.X + x, layer.Block.Y + y);
                    grid.SetSolid(new Vector2I(x, y), layer.IsSolid(cell));
                }
            }

            _last = (layer, layer.Version, grid);
            return grid;
        }
    }
}
