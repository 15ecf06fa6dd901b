using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>The columns of one component type that the removal of a row touches.</summary>
internal struct Lane
{
    public ComponentType Type;

    /// <summary>The type's <see cref="ComponentType.PlainSize"/>.</summary>
    public int PlainSize;
    public Array Source;

    /// <summary>Where the row's value goes; null if it is dropped.</summary>
    public Array? Target;

    /// <summary>The column of the archetype's last chunk, whose last value fills the gap.</summary>
    public Array Last;

    /// <summary>Copies a row's value to the target, if there is one, and fills the gap from the last row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Vacate(int row, int targetRow, int lastRow)
    {
        // For a small value a virtual call costs more than the copying, so any type of its size stands in for its own.
        if (PlainSize == 12)
        {
            VacateAs<Bytes12>(row, targetRow, lastRow);
        }
        else if (PlainSize == 4)
        {
            VacateAs<int>(row, targetRow, lastRow);
        }
        else if (PlainSize == 8)
        {
            VacateAs<long>(row, targetRow, lastRow);
        }
        else
        {
            Type.Vacate(in this, row, targetRow, lastRow);
        }
    }

    /// <summary>Does <see cref="Vacate"/> on columns whose values are laid out like those of a type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void VacateAs<T>(int row, int targetRow, int lastRow)
        where T : struct
    {
        ref var vacated = ref Unsafe.As<T[]>(Source).At(row);
        ref var filler = ref Unsafe.As<T[]>(Last).At(lastRow);
        if (Target is { } kept)
        {
            Unsafe.As<T[]>(kept).At(targetRow) = vacated;
        }

        vacated = filler;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            filler = default;
        }
    }

    [InlineArray(12)]
    private struct Bytes12
    {
        private byte _first;
    }
}
