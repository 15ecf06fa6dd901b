namespace RetroEngine;

/// <summary>Finds the cheapest paths over a grid of cells.</summary>
public sealed class AStarGrid : IPathMap
{
    private const int MaxCells = 1 << 24;

    // The square root of two as a multiple of 1/1024, so that sums are exact and equal paths tie exactly.
    private const double DiagonalCost = 1448.0 / 1024;

    private readonly float[] _costs;
    private readonly bool[] _solid;
    private readonly AStarSearch _search;
    private readonly List<int> _places = [];

    /// <summary>Makes a grid of open cells that each cost 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is below 1, or there are over 4096x4096 cells.</exception>
    public AStarGrid(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(height, MaxCells / width);
        Size = new Vector2I(width, height);
        _solid = new bool[width * height];
        _costs = new float[width * height];
        Array.Fill(_costs, 1);
        _search = new AStarSearch(this);
    }

    /// <summary>The number of columns and rows.</summary>
    public Vector2I Size { get; }

    /// <summary>Whether paths may step diagonally; they never cut the corner of a solid cell.</summary>
    public bool Diagonal { get; set; } = true;

    /// <inheritdoc cref="AStarSearch.Steps"/>
    internal long Steps => _search.Steps;

    int IPathMap.Count => _solid.Length;

    /// <summary>Whether a cell is on the grid.</summary>
    public bool Contains(Vector2I cell) => (uint)cell.X < Size.X && (uint)cell.Y < Size.Y;

    /// <summary>Whether a cell cannot be entered, as none outside the grid can.</summary>
    public bool IsSolid(Vector2I cell) => !Contains(cell) || _solid[IndexOf(cell)];

    /// <summary>Blocks or opens a cell.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cell is not on the grid.</exception>
    public void SetSolid(Vector2I cell, bool solid = true) => _solid[IndexOf(cell)] = solid;

    /// <summary>Sets how many times as much as open ground it costs to enter a cell, from 1 up.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cell is not on the grid, or the cost is below 1.</exception>
    public void SetCost(Vector2I cell, float cost)
    {
        if (cost < 1 || !float.IsFinite(cost))
        {
            throw new ArgumentOutOfRangeException(nameof(cost), cost, "a cell costs 1 or more; SetSolid blocks it");
        }

        _costs[IndexOf(cell)] = cost;
    }

    /// <summary>
    /// Fills a list with the cells of the cheapest path, both ends included, or empties it if there is none.
    /// </summary>
    public bool FindPath(Vector2I from, Vector2I to, List<Vector2I> path)
    {
        ArgumentNullException.ThrowIfNull(path);
        path.Clear();
        if (!Contains(from) || IsSolid(to) || !_search.Find(IndexOf(from), IndexOf(to), _places))
        {
            return false;
        }

        foreach (int place in _places)
        {
            path.Add(CellOf(place));
        }

        return true;
    }

    double IPathMap.Estimate(int from, int to)
    {
        var way = CellOf(to) - CellOf(from);
        int x = Math.Abs(way.X);
        int y = Math.Abs(way.Y);
        return x + y - (Diagonal ? Math.Min(x, y) * (2 - DiagonalCost) : 0);
    }

    void IPathMap.Expand(int place, AStarSearch search)
    {
        var cell = CellOf(place);
        for (int y = -1; y <= 1; y++)
        {
            for (int x = -1; x <= 1; x++)
            {
                var next = cell + new Vector2I(x, y);
                bool isDiagonal = x != 0 && y != 0;
                if (next != cell && !IsSolid(next) && (!isDiagonal || AllowsDiagonal(cell, next)))
                {
                    search.Offer(IndexOf(next), _costs[IndexOf(next)] * (isDiagonal ? DiagonalCost : 1));
                }
            }
        }
    }

    private bool AllowsDiagonal(Vector2I from, Vector2I to) =>
        Diagonal && !IsSolid(to with { X = from.X }) && !IsSolid(to with { Y = from.Y });

    private int IndexOf(Vector2I cell) => Contains(cell)
        ? cell.Y * Size.X + cell.X
        : throw new ArgumentOutOfRangeException(nameof(cell), cell, $"the grid has {Size.X} by {Size.Y} cells");

    private Vector2I CellOf(int index) => new(index % Size.X, index / Size.X);
}
