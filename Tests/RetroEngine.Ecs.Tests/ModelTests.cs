namespace RetroEngine.Ecs.Tests;

/// <summary>Applies the same random operations to a world and to plain dictionaries.</summary>
public class ModelTests
{
    private readonly World _world = new();
    private readonly CommandBuffer _buffer = new();
    private readonly Dictionary<Entity, Dictionary<Type, object>> _model = [];
    private readonly List<Entity> _issued = [];

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [InlineData(4, true)]
    public void The_world_agrees_with_a_simple_model(int seed, bool buffered)
    {
        var random = new Random(seed);
        for (int round = 0; round < 40; round++)
        {
            // Growing and shrinking in turn crosses chunk boundaries in both directions.
            for (int step = 0; step < 300; step++)
            {
                ChangeSomething(random, buffered, growing: round % 10 < 6);
            }

            _buffer.Playback(_world);
            Compare();
        }
    }

    private void ChangeSomething(Random random, bool buffered, bool growing)
    {
        int value = random.Next(100);
        if (_model.Count == 0 || value < (growing ? 25 : 2))
        {
            var created = _world.Create(new Position(value));
            _model.Add(created, new() { [typeof(Position)] = new Position(value) });
            _issued.Add(created);
            return;
        }

        var entity = _model.Keys.ElementAt(random.Next(_model.Count));
        Action change = random.Next(growing ? 5 : 6) switch
        {
            0 => () => Change(entity, new Position(value), value % 3 == 0, buffered),
            1 => () => Change(entity, new Speed(value), value % 3 == 0, buffered),
            2 => () => Change(entity, new Label(new string('x', value)), value % 3 == 0, buffered),
            3 => () => Change(entity, new Frozen(), value % 3 == 0, buffered),
            _ => () => Destroy(entity, buffered),
        };
        change();
    }

    private void Destroy(Entity entity, bool buffered)
    {
        Action<Entity> destroy = buffered ? _buffer.Destroy : _world.Destroy;
        destroy(entity);
        _model.Remove(entity);
    }

    private void Change<T>(Entity entity, T value, bool remove, bool buffered)
        where T : struct
    {
        bool had = _model[entity].Remove(typeof(T));
        if (!remove)
        {
            _model[entity][typeof(T)] = value;
        }

        Action change = (remove, had, buffered) switch
        {
            (true, _, true) => () => _buffer.Remove<T>(entity),
            (true, _, false) => () => Assert.Equal(had, _world.Remove<T>(entity)),
            (false, true, true) => () => _buffer.Set(entity, value),
            (false, true, false) => () => _world.Set(entity, value),
            (false, false, true) => () => _buffer.Add(entity, value),
            (false, false, false) => () => _world.Add(entity, value),
        };
        change();
    }

    private void Compare()
    {
        Assert.Equal(_model.Count, _world.Count);
        Assert.Distinct(_issued);
        Assert.DoesNotContain(_issued, entity => _model.ContainsKey(entity) != _world.IsAlive(entity));
        Compare<Position>();
        Compare<Speed>();
        Compare<Label>();
        Compare<Frozen>();

        var description = new QueryDescription().WithAll<Position>().WithAny<Speed, Label>().WithNone<Frozen>();
        var expected = _model.Where(pair => pair.Value.ContainsKey(typeof(Position))
            && (pair.Value.ContainsKey(typeof(Speed)) || pair.Value.ContainsKey(typeof(Label)))
            && !pair.Value.ContainsKey(typeof(Frozen)));
        List<(Entity Entity, object Value)> found = [];
        _world.Query(description, (Entity entity, ref Position position) => found.Add((entity, position)));
        Assert.Equal(
            expected.OrderBy(pair => pair.Key.Index).Select(pair => (pair.Key, pair.Value[typeof(Position)])),
            found.OrderBy(pair => pair.Entity.Index));
        Assert.Equal(found.Count, _world.Query(description).Count);
    }

    private void Compare<T>()
        where T : struct
    {
        foreach (var (entity, components) in _model)
        {
            object? actual = _world.TryGet(entity, out T value) ? value : null;
            Assert.True(Equals(components.GetValueOrDefault(typeof(T)), actual), typeof(T).Name);
        }
    }
}
