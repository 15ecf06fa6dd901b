namespace RetroEngine.Raster;

/// <summary>
/// Runs some calls as they are, draws a mesh, and leaves some attributes current; each part may be absent.
/// </summary>
internal readonly record struct GlListStep(int Start, int End, Mesh? Mesh, VertexAttributes Sets, InputVertex Current);
