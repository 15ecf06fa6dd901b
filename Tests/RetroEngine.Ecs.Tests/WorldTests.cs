using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs.Tests;

public class WorldTests
{
    private readonly World _world = new();

    [Fact]
    public void A_stale_handle_throws_and_never_reaches_the_entity_that_reuses_its_slot()
    {
        var stale = _world.Create(new Position(1));
        _world.Destroy(stale);
        var fresh = _world.Create(new Position(2));

        Assert.Equal(stale.Index, fresh.Index);
        Assert.False(_world.IsAlive(stale));
        Action[] uses =
        [
            () => _world.Get<Position>(stale), () => _world.GetOrNullRef<Position>(stale),
            () => _world.Has<Position>(stale), () => _world.TryGet<Position>(stale, out _),
            () => _world.Add(stale, new Speed()), () => _world.Set(stale, new Position()),
            () => _world.Remove<Position>(stale), () => _world.Destroy(stale),
        ];
        Assert.All(uses, use => Assert.Contains("destroyed", Assert.Throws<InvalidOperationException>(use).Message));
        Assert.Equal(2, _world.Get<Position>(fresh).X);
    }

    [Fact]
    public void The_default_handle_is_null_and_never_alive()
    {
        Assert.False(_world.IsAlive(default));
        Assert.False(_world.Create().IsNull);
        Assert.False(_world.IsAlive(default));
        Assert.Contains("null", Assert.Throws<InvalidOperationException>(() => _world.Destroy(default)).Message);
    }

    [Fact]
    public void A_missing_component_is_named_beside_those_present()
    {
        var entity = _world.Create(new Speed(), new Label());

        var error = Assert.Throws<InvalidOperationException>(() => _world.Get<Position>(entity));

        Assert.Contains("has no Position (it has Label, Speed)", error.Message);
        Assert.True(Unsafe.IsNullRef(ref _world.GetOrNullRef<Position>(entity)));
    }

    [Fact]
    public void A_second_component_of_one_type_is_refused()
    {
        var entity = _world.Create(new Speed(1));

        Assert.Throws<InvalidOperationException>(() => _world.Add(entity, new Speed(2)));
        Assert.Throws<ArgumentException>(() => _world.Create(new Speed(), new Label(), new Speed()));
        Assert.Equal(1, _world.Get<Speed>(entity).X);
        Assert.Equal(1, _world.Count);
    }

    [Fact]
    public void EntityAt_gives_the_living_entity_or_null()
    {
        var kept = _world.Create();
        var gone = _world.Create();
        _world.Destroy(gone);

        Assert.Equal(kept, _world.EntityAt(kept.Index));
        Assert.All([gone.Index, -1, 2, 9999], index => Assert.True(_world.EntityAt(index).IsNull));
    }

    [Fact]
    public void Only_structural_changes_raise_the_structure_version()
    {
        var entity = _world.Create(new Position());
        bool Raises(Action change)
        {
            long before = _world.StructureVersion;
            change();
            return _world.StructureVersion > before;
        }

        Assert.False(Raises(() => _world.Set(entity, new Position(1))));
        Assert.False(Raises(() => _world.Remove<Speed>(entity)));
        Assert.True(Raises(() => _world.Set(entity, new Speed())));
        Assert.True(Raises(() => _world.Remove<Speed>(entity)));
        Assert.True(Raises(() => _world.Create()));
        Assert.True(Raises(() => _world.Destroy(entity)));
    }

    [Fact]
    public void Creating_entities_leaves_references_to_other_components_good()
    {
        var first = _world.Create(new Position(1));
        ref var position = ref _world.Get<Position>(first);
        for (int i = 0; i < 1000; i++)
        {
            _world.Create(position);
        }

        position.X = 7;

        Assert.Equal(7, _world.Get<Position>(first).X);
    }

    [Fact]
    public void Values_of_every_size_follow_their_entities_between_archetypes()
    {
        static Vector3 PlaceOf(int i) => new(i, -i, i / 2f);
        var entities = Enumerable.Range(0, 50)
            .Select(i => _world.Create((byte)i, new Position(i), (long)i << 32, PlaceOf(i)))
            .ToArray();
        foreach (var entity in entities.Where(entity => entity.Index % 3 != 1))
        {
            _world.Add(entity, new Frozen());
        }

        Assert.All(entities, (entity, i) =>
        {
            Assert.Equal(i, _world.Get<byte>(entity));
            Assert.Equal(i, _world.Get<Position>(entity).X);
            Assert.Equal((long)i << 32, _world.Get<long>(entity));
            Assert.Equal(PlaceOf(i), _world.Get<Vector3>(entity));
        });
    }

    [Fact]
    public void Removed_components_keep_no_object_alive()
    {
        var references = AddAndDropHolders();

        GC.Collect();

        Assert.All(references, reference => Assert.False(reference.IsAlive));
        GC.KeepAlive(_world);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference[] AddAndDropHolders()
    {
        object[] values = [new(), new(), new()];
        var entities = values.Select(value => _world.Create(new Holder(value))).ToArray();
        _world.Add(entities[1], new Frozen());
        _world.Destroy(entities[0]);
        _world.Remove<Holder>(entities[1]);
        _world.Destroy(entities[2]);
        return [.. values.Select(value => new WeakReference(value))];
    }
}
