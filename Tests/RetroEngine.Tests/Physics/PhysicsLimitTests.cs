namespace RetroEngine.Tests;

/// <summary>Content that would stall a game or fill its memory meets a limit, and the rest goes on.</summary>
public sealed class PhysicsLimitTests : IDisposable
{
    private readonly Playground _world = new(Rig.Box2D);

    private App App => _world.Game.App;

    public void Dispose() => _world.Dispose();

    [Fact]
    public void A_pile_of_areas_takes_turns_and_is_capped_while_another_area_still_works()
    {
        var pile = Enumerable.Range(0, 460).Select(_ => _world.AddArea(50, 0, 1, 1)).ToList();
        pile.ForEach(area => area.Get<CollisionShape2D>().Shape = CollisionKind2D.Circle);
        var trigger = _world.AddArea(0, 1, 2, 2);
        _world.AddFloor();
        _world.AddHero();

        _world.Tick(3);

        List<Node> found = [];
        Assert.InRange(pile.Sum(area => App.Physics2D.Touching(area, found)), 190_000, 201_000);
        Assert.Equal(1, trigger.Get<Area2D>().BodyCount);
        AssertWarnedOnce("areas need more collision tests");
        AssertWarnedOnce("areas hold up to 200,000");
    }

    [Fact]
    public void A_pile_of_characters_makes_others_wait_until_it_has_gone()
    {
        var pile = Enumerable.Range(0, 80).Select(_ => _world.AddHero(x: 50)).ToList();
        _world.AddHero();
        _world.Walk(6, 1);
        Assert.Equal(0, _world.Feet.X);
        AssertWarnedOnce("characters need more collision tests");

        pile.ForEach(node => node.Free());
        _world.Walk(6, 3);
        Assert.InRange(_world.Feet.X, 0.09, 0.31);
    }

    [Fact]
    public void The_surplus_of_a_pile_of_rigid_bodies_waits_until_there_is_room()
    {
        // With no mask they pass through each other, which leaves the pile as dense as it began.
        var pile = Enumerable.Range(0, 300)
            .Select(_ => _world.Set(_world.AddRigid(50, 0), "RigidBody", "collision_mask", 0))
            .ToList();
        var apart = _world.AddRigid(0, 0);

        _world.Tick(2);
        Assert.True(_world.PositionOf(apart).Y < 0);
        Assert.Equal(0, _world.PositionOf(pile[^1]).Y);
        AssertWarnedOnce("piles of rigid bodies");

        pile[..^1].ForEach(node => node.Free());
        _world.Tick(3);
        Assert.True(_world.PositionOf(pile[^1]).Y < 0);
    }

    [Fact]
    public void Every_body_of_a_pile_of_scenery_is_found_as_the_pile_comes_apart()
    {
        var pile = Enumerable.Range(0, 400).Select(_ => _world.AddBlock(0, 1, 0, 1)).ToList();
        List<Node> found = [];
        _world.Tick();
        Assert.Equal(400, App.Physics2D.Overlap(new CollisionShape2D(), default, found));

        pile[100..300].ForEach(node => _world.Shift(node, 50, 0));
        pile[350].Free();
        _world.Tick(2);

        Assert.Equal(199, App.Physics2D.Overlap(new CollisionShape2D(), default, found));
        Assert.Equal(200, App.Physics2D.Overlap(new CollisionShape2D(), new Vector2(800, 0), found));
    }

    [Fact]
    public void A_query_over_a_million_million_empty_cells_is_cut_short()
    {
        var map = App.Tree.Scene.AddChild("Map").Set(new TileMap { CellSize = new(1, 1) }).Set(new StaticBody2D());
        map.Tiles[-500_000, -500_000] = new Tile(1);
        map.Tiles[500_000, 500_000] = new Tile(1);
        _world.Tick();

        Assert.Equal(0, App.Physics2D.Overlap(new CollisionShape2D { Size = new Vector2(1e6f) }, default, []));

        _world.Tick();
        AssertWarnedOnce("meets too many shapes or cells");
    }

    [Fact]
    public void A_mesh_of_too_many_triangles_is_refused_before_its_memory_is_taken()
    {
        int[] indices = [.. Enumerable.Range(0, 3_000_003).Select(i => i % 3)];
        var mesh = new MeshGeometry([new(-1, 0, -1), new(0, 0, 1), new(1, 0, -1)], indices);
        App.Tree.Scene.AddChild("Rock").Set(new StaticBody3D()).Set(new Mesh3D { Mesh = new(mesh) });
        long before = GC.GetAllocatedBytesForCurrentThread();

        _world.Tick();

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000_000);
        Assert.False(App.Physics3D.CastRay(Vector3.UnitY, -Vector3.UnitY, out _));
        AssertWarnedOnce("1,000,000 triangles");
    }

    [Fact]
    public void Bodies_that_move_have_limits_on_their_shapes_and_freed_ones_give_theirs_back()
    {
        AddRing(0, corners: 1001).Set(new Area2D());
        var rings = Enumerable.Range(1, 6).Select(i => AddRing(i, corners: 900).Set(new RigidBody2D())).ToList();
        App.Tree.IsPaused = true;
        _world.Tick();
        Assert.Equal([false, true, true, true, true, true, false], Enumerable.Range(0, 7).Select(IsRingSolid));
        AssertWarnedOnce("has up to 1,000 shapes");
        AssertWarnedOnce("up to 5,000 shapes in all");

        rings[0].Free();
        AddRing(7, corners: 900).Set(new RigidBody2D());
        _world.Tick();
        Assert.True(IsRingSolid(7));
    }

    [Fact]
    public void Shapes_that_cost_too_much_to_build_at_once_follow_in_later_ticks()
    {
        for (int i = 0; i < 130; i++)
        {
            AddRing(i, corners: 500).Set(new StaticBody2D());
        }

        _world.Tick();
        Assert.False(IsRingSolid(129));
        AssertWarnedOnce("shapes are built at up to");

        _world.Tick(5);
        Assert.True(IsRingSolid(129));
    }

    private static Vector2 RingCenter(int place) => new(place * 3000, 0);

    private Node AddRing(int place, int corners)
    {
        Vector2[] points = [.. Enumerable.Range(0, corners)
            .Select(corner => Angles.SinCos(corner * 360f / corners))
            .Select(turn => new Vector2(turn.Cos, turn.Sin) * 1000)];
        return App.Tree.Scene.AddChild("Ring")
            .Set(new Transform2D { Position = RingCenter(place) })
            .Set(new CollisionShape2D { Shape = CollisionKind2D.Polygon, Points = points });
    }

    private bool IsRingSolid(int place)
    {
        var center = RingCenter(place);
        return App.Physics2D.CastRay(center + new Vector2(1, 1100), center, out _, new() { HitAreas = true });
    }

    private void AssertWarnedOnce(string words) =>
        Assert.Single(_world.Game.Log.Split('\n'), line => line.Contains(words, StringComparison.Ordinal));
}
