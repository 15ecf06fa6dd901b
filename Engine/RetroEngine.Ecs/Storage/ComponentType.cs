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

    /// <summary>Copies a row's value to a target that has the type, and fills the gap from the last row.</summary>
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

    // Every row is written before it is read, so clearing would only touch the memory twice.
    public override Array CreateColumn(int capacity) => GC.AllocateUninitializedArray<T>(capacity);

    public override void Vacate(in Lane lane, int row, int targetRow, int lastRow)
    {
        ref var vacated = ref Unsafe.As<T[]>(lane.Source).At(row);
        ref var filler = ref Unsafe.As<T[]>(lane.Last).At(lastRow);
        if (lane.Target is { } kept)
        {
            Unsafe.As<T[]>(kept).At(targetRow) = vacated;
        }

        vacated = filler;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            filler = default;
        }
    }
}
