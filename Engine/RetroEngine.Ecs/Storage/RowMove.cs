namespace RetroEngine.Ecs;

/// <summary>A row that leaves its archetype, where it goes (if anywhere), and the last row, which replaces it.</summary>
internal readonly ref struct RowMove(
    ChunkStorage source, int sourceRow, ChunkStorage? target, int targetRow, ChunkStorage last, int lastRow)
{
    public ChunkStorage Source { get; } = source;

    public int SourceRow { get; } = sourceRow;

    public ChunkStorage? Target { get; } = target;

    public int TargetRow { get; } = targetRow;

    public ChunkStorage Last { get; } = last;

    public int LastRow { get; } = lastRow;
}
