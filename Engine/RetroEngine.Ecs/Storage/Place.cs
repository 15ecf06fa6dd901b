namespace RetroEngine.Ecs;

/// <summary>A row of a chunk. Chunk 0 has no columns, so the default place is nowhere.</summary>
internal readonly record struct Place(int Chunk, int Row);
