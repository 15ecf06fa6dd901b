namespace RetroEngine.Ecs;

public sealed partial class World
{
    /// <summary>Creates an entity with one component.</summary>
    public Entity Create<T1>(in T1 first)
        where T1 : struct
    {
        BeginChange("create an entity");
        var archetype = _archetypes.Root.Toggle<T1>();
        var entity = Spawn(archetype, out var chunk);
        StoreLast(chunk, first);
        return entity;
    }

    /// <summary>Creates an entity with two components.</summary>
    public Entity Create<T1, T2>(in T1 first, in T2 second)
        where T1 : struct
        where T2 : struct
    {
        BeginChange("create an entity");
        var archetype = _archetypes.Root.Toggle<T1>().Toggle<T2>();
        var entity = Spawn(RequireDistinct(archetype, 2), out var chunk);
        StoreLast(chunk, first);
        StoreLast(chunk, second);
        return entity;
    }

    /// <summary>Creates an entity with three components.</summary>
    public Entity Create<T1, T2, T3>(in T1 first, in T2 second, in T3 third)
        where T1 : struct
        where T2 : struct
        where T3 : struct
    {
        BeginChange("create an entity");
        var archetype = _archetypes.Root.Toggle<T1>().Toggle<T2>().Toggle<T3>();
        var entity = Spawn(RequireDistinct(archetype, 3), out var chunk);
        StoreLast(chunk, first);
        StoreLast(chunk, second);
        StoreLast(chunk, third);
        return entity;
    }

    /// <summary>Creates an entity with four components.</summary>
    public Entity Create<T1, T2, T3, T4>(in T1 first, in T2 second, in T3 third, in T4 fourth)
        where T1 : struct
        where T2 : struct
        where T3 : struct
        where T4 : struct
    {
        BeginChange("create an entity");
        var archetype = _archetypes.Root.Toggle<T1>().Toggle<T2>().Toggle<T3>().Toggle<T4>();
        var entity = Spawn(RequireDistinct(archetype, 4), out var chunk);
        StoreLast(chunk, first);
        StoreLast(chunk, second);
        StoreLast(chunk, third);
        StoreLast(chunk, fourth);
        return entity;
    }

    private static Archetype RequireDistinct(Archetype archetype, int types) =>
        archetype.Types.Length == types ? archetype : throw EcsErrors.RepeatedType();
}
