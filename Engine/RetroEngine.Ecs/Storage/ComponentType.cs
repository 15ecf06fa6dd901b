using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>Handles the columns of one component type for code that does not know the type.</summary>
internal abstract class ComponentType
{
    private static int _count;

    /// <summary>Indexes lookup tables. It depends on the process's history, so it must never decide an order.</summary>
    public int Id { get; } = Interlocked.Increment(ref _count) - 1;

    public abstract string Name { get; }

    public abstract Array CreateColumn(int capacity);

    /// <summary>Moves a value, and lets go of any references in the row that it leaves.</summary>
    public abstract void Move(Array source, int sourceRow, Array target, int targetRow);

    /// <summary>Lets go of any references in a row.</summary>
    public abstract void Release(Array column, int row);
}

/// <inheritdoc/>
internal sealed class ComponentType<T> : ComponentType
    where T : struct
{
    public static readonly ComponentType<T> Instance = new();

    /// <summary>The same as <see cref="ComponentType.Id"/>, in a form that the JIT folds to a constant.</summary>
    public static readonly int Key = Instance.Id;

    private ComponentType()
    {
    }

    public override string Name => typeof(T).Name;

    public override Array CreateColumn(int capacity) => new T[capacity];

    public override void Move(Array source, int sourceRow, Array target, int targetRow)
    {
        Unsafe.As<T[]>(target)[targetRow] = Unsafe.As<T[]>(source)[sourceRow];
        Release(source, sourceRow);
    }

    public override void Release(Array column, int row)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            Unsafe.As<T[]>(column)[row] = default;
        }
    }
}
