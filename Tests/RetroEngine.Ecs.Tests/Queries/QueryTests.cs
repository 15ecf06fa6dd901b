namespace RetroEngine.Ecs.Tests;

public class QueryTests
{
    private static readonly QueryDescription Placed = new QueryDescription().WithAll<Position>();
    private readonly World _world = new();

    [Fact]
    public void A_structural_change_inside_a_query_says_what_to_do_and_changes_nothing()
    {
        var entity = _world.Create(new Position(1));
        Action[] changes =
        [
            () => _world.Create(), () => _world.Create(new Speed()), () => _world.Destroy(entity),
            () => _world.Add(entity, new Speed()), () => _world.Set(entity, new Speed()),
            () => _world.Remove<Position>(entity),
        ];

        foreach (var change in changes)
        {
            var error = Assert.Throws<InvalidOperationException>(
                () => _world.Query(Placed, (ref Position _) => change()));
            Assert.Contains("CommandBuffer", error.Message);
        }

        Assert.False(_world.IsIterating);
        Assert.Equal(1, _world.Count);
        Assert.False(_world.Has<Speed>(entity));
    }

    [Fact]
    public void The_guard_lasts_until_the_outermost_loop_is_left()
    {
        var entity = _world.Create(new Position(1));
        foreach (var chunk in _world.Query(Placed))
        {
            _world.Query(Placed, (ref Position _) => _world.Set(entity, new Position(2)));
            Assert.True(_world.IsIterating);
            Assert.Equal(2, chunk.GetSpan<Position>()[0].X);
            break;
        }

        Assert.False(_world.IsIterating);
    }

    [Fact]
    public void A_query_is_cached_by_value_and_sees_later_archetypes()
    {
        var query = _world.Query(new QueryDescription().WithAll<Position, Speed>());
        Assert.True(query.IsEmpty);

        _world.Create(new Label(), new Speed(), new Position());

        Assert.Same(query, _world.Query(new QueryDescription().WithAll<Speed>().WithAll<Position>()));
        Assert.Equal(1, query.Count);
    }

    [Fact]
    public void Lambdas_skip_entities_that_lack_their_components()
    {
        _world.Create(new Position(1));
        var full = _world.Create(new Position(1), new Speed(2), new Label("abc"), new Frozen());

        _world.Query(Placed, (ref Position p, ref Speed s, ref Label l, ref Frozen _) => p.X += s.X + l.Text.Length);

        Assert.Equal(6, _world.Get<Position>(full).X);
    }

    [Fact]
    public void Asking_a_chunk_for_a_component_that_it_lacks_names_the_remedy()
    {
        _world.Create(new Position());

        var error = Assert.Throws<InvalidOperationException>(() =>
        {
            foreach (var chunk in _world.Query(Placed))
            {
                chunk.GetSpan<Speed>();
            }
        });

        Assert.Contains("WithAll<Speed>", error.Message);
    }

    [Fact]
    public void Order_does_not_depend_on_which_type_the_process_saw_first() =>
        Assert.Equal(VisitOrder<Speed, Frozen>(), VisitOrder<Frozen, Speed>());

    private static List<Entity> VisitOrder<T1, T2>()
        where T1 : struct
        where T2 : struct
    {
        var world = new World();
        world.Create(new T1(), new T2(), new Position());
        world.Create(new Position(), new T2());
        world.Add(world.Create(new Position()), new T1());
        world.Remove<T2>(world.Create(new T2(), new Position()));
        List<Entity> order = [];
        world.Query(Placed, (Entity entity, ref Position _) => order.Add(entity));
        return order;
    }
}
