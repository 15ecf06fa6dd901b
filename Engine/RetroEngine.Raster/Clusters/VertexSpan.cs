using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Vertices that are already in the renderer's own form.</summary>
internal readonly ref struct VertexSpan(ReadOnlySpan<InputVertex> vertices) : IVertexSource
{
    private readonly ReadOnlySpan<InputVertex> _vertices = vertices;

    public int Count => _vertices.Length;

    [MethodImpl(Compile.Inline)]
    public void Read(int index, ref InputVertex vertex) => vertex = _vertices[index];
}
