namespace RetroEngine.Ecs.Tests;

public class CommandBufferTests
{
    private readonly World _world = new();
    private readonly CommandBuffer _buffer = new();

    [Fact]
    public void Commands_play_in_recorded_order()
    {
        var entity = _world.Create(new Position(1));
        _buffer.Remove<Position>(entity);
        _buffer.Add(entity, new Position(2));
        _buffer.Add(entity, new Speed(3));
        _buffer.Remove<Speed>(entity);

        _buffer.Playback(_world);

        Assert.Equal(2, _world.Get<Position>(entity).X);
        Assert.False(_world.Has<Speed>(entity));
        Assert.Equal(0, _buffer.Count);
    }

    [Fact]
    public void A_placeholder_works_in_its_own_batch_only()
    {
        var placeholder = _buffer.Create();
        _buffer.Add(placeholder, new Label("new"));
        _buffer.Playback(_world);
        _buffer.Create();

        Assert.Equal("new", _world.Get<Label>(_world.EntityAt(0)).Text);
        Assert.Throws<InvalidOperationException>(() => _world.Get<Label>(placeholder));
        Assert.Throws<InvalidOperationException>(() => _buffer.Destroy(placeholder));
    }

    [Fact]
    public void A_placeholder_of_another_buffer_is_refused()
    {
        var foreign = new CommandBuffer().Create();
        _buffer.Create();

        Assert.Throws<InvalidOperationException>(() => _buffer.Add(foreign, new Frozen()));
    }

    [Fact]
    public void Commands_for_a_destroyed_entity_never_reach_the_one_that_reuses_its_slot()
    {
        var entity = _world.Create();
        _buffer.Destroy(entity);
        _buffer.Create();
        _buffer.Add(entity, new Frozen());
        _buffer.Destroy(entity);

        _buffer.Playback(_world);

        Assert.False(_world.Has<Frozen>(_world.EntityAt(entity.Index)));
    }

    [Fact]
    public void Playback_inside_a_query_throws_and_keeps_the_commands()
    {
        _buffer.Destroy(_world.Create(new Position()));

        Assert.Throws<InvalidOperationException>(
            () => _world.Query(new QueryDescription(), (ref Position _) => _buffer.Playback(_world)));

        Assert.Equal(1, _buffer.Count);
    }
}
