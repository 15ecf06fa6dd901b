namespace RetroEngine.Ecs;

/// <summary>Keeps a command buffer's values of one component type, unboxed.</summary>
internal abstract class RecordedValues
{
    public abstract void Add(World world, Entity entity, int index);

    public abstract void Set(World world, Entity entity, int index);

    public abstract void Remove(World world, Entity entity);

    public abstract void Clear();
}

/// <inheritdoc/>
internal sealed class RecordedValues<T> : RecordedValues
    where T : struct
{
    private readonly List<T> _values = [];

    public int Record(in T value)
    {
        _values.Add(value);
        return _values.Count - 1;
    }

    public override void Add(World world, Entity entity, int index) => world.Add(entity, _values[index]);

    public override void Set(World world, Entity entity, int index) => world.Set(entity, _values[index]);

    public override void Remove(World world, Entity entity) => world.Remove<T>(entity);

    public override void Clear() => _values.Clear();
}
