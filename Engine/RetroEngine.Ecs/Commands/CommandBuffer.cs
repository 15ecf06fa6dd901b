using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>Records structural changes, typically inside a query, and makes them later in the same order.</summary>
public sealed class CommandBuffer
{
    private readonly List<Command> _commands = [];
    private readonly List<Entity> _created = [];
    private RecordedValues?[] _values = [];
    private int _placeholders;

    /// <summary>The version of this batch's placeholders, which is never 0.</summary>
    private int _batch;

    /// <summary>Makes an empty buffer.</summary>
    public CommandBuffer()
    {
        // Buffers start far apart, so that one does not take another's placeholder for its own.
        _batch = (RuntimeHelpers.GetHashCode(this) & int.MaxValue) | 1;
    }

    private enum Kind
    {
        Create,
        Destroy,
        Add,
        Set,
        Remove,
    }

    /// <summary>The number of commands that are waiting.</summary>
    public int Count => _commands.Count;

    /// <summary>Records a new entity, and returns a placeholder that later commands of this buffer accept.</summary>
    /// <remarks>A placeholder that is stored inside a component does not turn into the entity.</remarks>
    public Entity Create()
    {
        _commands.Add(new Command(Kind.Create, default));
        return new Entity(~_placeholders++, _batch);
    }

    /// <summary>Records <see cref="World.Destroy"/>.</summary>
    public void Destroy(Entity entity) => _commands.Add(new Command(Kind.Destroy, Checked(entity)));

    /// <summary>Records <see cref="World.Add"/>.</summary>
    public void Add<T>(Entity entity, in T component)
        where T : struct =>
        _commands.Add(new Command(Kind.Add, Checked(entity), ValuesOf<T>(), ValuesOf<T>().Record(component)));

    /// <summary>Records <see cref="World.Set"/>.</summary>
    public void Set<T>(Entity entity, in T component)
        where T : struct =>
        _commands.Add(new Command(Kind.Set, Checked(entity), ValuesOf<T>(), ValuesOf<T>().Record(component)));

    /// <summary>Records <see cref="World.Remove"/>.</summary>
    public void Remove<T>(Entity entity)
        where T : struct => _commands.Add(new Command(Kind.Remove, Checked(entity), ValuesOf<T>()));

    /// <summary>Makes the changes and empties the buffer, skipping those whose entity is gone by its turn.</summary>
    /// <remarks>If a command throws, as adding a second component of one type does, the rest are dropped.</remarks>
    public void Playback(World world)
    {
        ArgumentNullException.ThrowIfNull(world);
        if (world.IsIterating && Count > 0)
        {
            throw EcsErrors.InsideQuery("play a command buffer back");
        }

        try
        {
            foreach (var command in _commands)
            {
                Play(world, command);
            }
        }
        finally
        {
            Clear();
        }
    }

    /// <summary>Drops the commands that are waiting.</summary>
    public void Clear()
    {
        foreach (var command in _commands)
        {
            command.Values?.Clear();
        }

        _commands.Clear();
        _created.Clear();
        _placeholders = 0;
        _batch = _batch % int.MaxValue + 1;
    }

    private void Play(World world, Command command)
    {
        var entity = command.Entity.Index < 0 ? _created[~command.Entity.Index] : command.Entity;
        if (command.Kind != Kind.Create && !world.IsAlive(entity))
        {
            return;
        }

        switch (command.Kind)
        {
            case Kind.Create:
                _created.Add(world.Create());
                break;
            case Kind.Destroy:
                world.Destroy(entity);
                break;
            case Kind.Add:
                command.Values!.Add(world, entity, command.Index);
                break;
            case Kind.Set:
                command.Values!.Set(world, entity, command.Index);
                break;
            case Kind.Remove:
                command.Values!.Remove(world, entity);
                break;
        }
    }

    private Entity Checked(Entity entity)
    {
        bool expired = entity.Index < 0 && (entity.Version != _batch || ~entity.Index >= _placeholders);
        return entity.IsNull || expired ? throw EcsErrors.NotAlive(entity) : entity;
    }

    private RecordedValues<T> ValuesOf<T>()
        where T : struct
    {
        int key = ComponentType<T>.Key;
        if (key >= _values.Length)
        {
            Array.Resize(ref _values, key + 1);
        }

        return (RecordedValues<T>)(_values[key] ??= new RecordedValues<T>());
    }

    private readonly record struct Command(Kind Kind, Entity Entity, RecordedValues? Values = null, int Index = 0);
}
