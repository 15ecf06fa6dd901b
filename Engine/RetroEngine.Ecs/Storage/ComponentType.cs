using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>Handles the columns of one component type for code that does not know the type.</summary>
internal abstract class ComponentType
{
    private static int _count;

    /// <summary>Indexes lookup tables. It depends on the process's history, so it must never decide an order.</summary>
    public int Id { get; } = Interlocked.Increment(ref _count) - 1;

    public abstract string Name { get; }

    /// <summary>The bytes in a value, or 0 if it holds references and so cannot be copied as bytes.</summary>
    public abstract int PlainSize { get; }

    public abstract Array CreateColumn(int capacity);

    /// <summary>Does <see cref="Lane.VacateAs"/> with this type.</summary>
    public abstract void Vacate(in Lane lane, int row, int targetRow, int lastRow);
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

    public override int PlainSize => RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? 0 : Unsafe.SizeOf<T>();

    // Every row is written before it is read, so clearing would only touch the memory twice.
    public override Array CreateColumn(int capacity) => GC.AllocateUninitializedArray<T>(capacity);

    public override void Vacate(in Lane lane, int row, int targetRow, int lastRow) =>
        lane.VacateAs<T>(row, targetRow, lastRow);
}
