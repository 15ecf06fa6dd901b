namespace RetroEngine.Raster;

/// <summary>Counts of the work done since they were last reset.</summary>
/// <param name="Draws">Meshes, arrays, sprite batches and immediate primitives submitted.</param>
/// <param name="Primitives">Triangles, lines and points submitted.</param>
/// <param name="Triangles">Triangles left to paint after culling and clipping; a line or a point makes two.</param>
/// <param name="Sprites">Rectangles painted by the row path.</param>
/// <param name="Passes">The times that queued work was painted; each costs a meeting of all threads.</param>
public readonly record struct RenderStatistics(long Draws, long Primitives, long Triangles, long Sprites, long Passes);
