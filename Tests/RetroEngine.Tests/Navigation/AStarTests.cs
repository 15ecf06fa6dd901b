namespace RetroEngine.Tests;

public class AStarTests
{
    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void Grid_paths_are_legal_and_as_cheap_as_an_exhaustive_search_finds(int seed, bool diagonal)
    {
        var random = new Random(seed);
        var grid = new AStarGrid(14, 11) { Diagonal = diagonal };
        var costs =
            Enumerable.Range(0, 14 * 11).ToDictionary(i => new Vector2I(i % 14, i / 14), _ => 1 + random.Next(3));
        foreach (var (cell, cost) in costs)
        {
            grid.SetCost(cell, cost);
            grid.SetSolid(cell, cell != default && random.Next(4) == 0);
        }

        double Step(Vector2I from, Vector2I to) => (Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y)) switch
        {
            _ when grid.IsSolid(to) => double.PositiveInfinity,
            (0, 1) or (1, 0) => costs[to],
            (1, 1) when diagonal && !grid.IsSolid(new(from.X, to.Y)) && !grid.IsSolid(new(to.X, from.Y)) =>
                costs[to] * Math.Sqrt(2),
            _ => double.PositiveInfinity,
        };

        var best = costs.Keys.ToDictionary(cell => cell, cell => cell == default ? 0 : double.PositiveInfinity);
        var moves = costs.Keys.SelectMany(from => costs.Keys.Select(to => (from, to, cost: Step(from, to))))
            .Where(move => double.IsFinite(move.cost)).ToList();
        for (int round = 0; round < costs.Count; round++)
        {
            moves.ForEach(move => best[move.to] = Math.Min(best[move.to], best[move.from] + move.cost));
        }

        List<Vector2I> path = [];
        Assert.True(best.Values.Count(double.IsFinite) > 50);
        foreach (var (goal, cost) in best)
        {
            Assert.Equal(double.IsFinite(cost), grid.FindPath(default, goal, path));
            Assert.Equal(double.IsFinite(cost) ? cost : 0, path.Zip(path.Skip(1), Step).Sum(), 0.01);
            Assert.True(path.Count == 0 || (path[0] == default && path[^1] == goal));
        }
    }

    [Fact]
    public void A_repeated_search_allocates_nothing()
    {
        var grid = new AStarGrid(30, 30);
        List<Vector2I> path = [];

        Assert.Equal(0, Allocations.Of(() => grid.FindPath(default, new Vector2I(29, 17), path)));
        Assert.Equal(30, path.Count);
    }

    [Fact]
    public void Cells_off_the_grid_have_no_path_and_cannot_be_set()
    {
        var grid = new AStarGrid(3, 3);

        Assert.False(grid.FindPath(new(-1, 0), new(1, 1), []));
        Assert.False(grid.FindPath(new(1, 1), new(3, 0), []));
        Assert.Contains("3 by 3", Assert.Throws<ArgumentOutOfRangeException>(() => grid.SetSolid(new(3, 0))).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => grid.SetCost(default, 0.5f));
    }

    [Fact]
    public void A_graph_takes_the_shortest_open_way_and_respects_one_way_links()
    {
        var graph = new AStarGraph();
        int start = graph.AddPoint(default);
        int far = graph.AddPoint(new(5, 9, 0));
        int near = graph.AddPoint(new(5, 1, 0));
        int goal = graph.AddPoint(new(10, 0, 0));
        graph.Connect(start, far);
        graph.Connect(far, goal);
        graph.Connect(start, near);
        graph.Connect(near, goal, bothWays: false);
        List<int> Path(int from, int to)
        {
            List<int> path = [];
            graph.FindPath(from, to, path);
            return path;
        }

        Assert.Equal([start, near, goal], Path(start, goal));
        Assert.Equal([goal, far, start], Path(goal, start));
        graph.SetEnabled(near, false);
        Assert.Equal([start, far, goal], Path(start, goal));
        Assert.Equal(start, graph.ClosestPoint(new(4, 1, 0)));
        graph.Disconnect(goal, far);
        Assert.Empty(Path(start, goal));
    }
}
