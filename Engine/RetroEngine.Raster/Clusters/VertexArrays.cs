using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>Vertices as parallel arrays. An attribute without an array takes the renderer's current value.</summary>
public readonly ref struct VertexArrays : IVertexSource
{
    private readonly FloatArray _positions;
    private readonly FloatArray _normals;
    private readonly FloatArray _texCoords;
    private readonly FloatArray _colors;

    /// <summary>Wraps the arrays; each that is not empty needs an element for every position.</summary>
    /// <exception cref="ArgumentException">An array is shorter than the positions.</exception>
    public VertexArrays(
        ReadOnlySpan<Vector3> positions,
        ReadOnlySpan<Vector3> normals = default,
        ReadOnlySpan<Vector2> texCoords = default,
        ReadOnlySpan<Vector4> colors = default)
        : this(
            new FloatArray(MemoryMarshal.Cast<Vector3, float>(positions), 3),
            new FloatArray(MemoryMarshal.Cast<Vector3, float>(normals), 3),
            new FloatArray(MemoryMarshal.Cast<Vector2, float>(texCoords), 2),
            new FloatArray(MemoryMarshal.Cast<Vector4, float>(colors), 4))
    {
        if (Count < positions.Length)
        {
            throw new ArgumentException($"there are {positions.Length} positions but one array has only {Count}");
        }
    }

    [MethodImpl(Compile.Hot)]
    internal VertexArrays(FloatArray positions, FloatArray normals, FloatArray texCoords, FloatArray colors)
    {
        _positions = positions;
        _normals = normals;
        _texCoords = texCoords;
        _colors = colors;
        Count = colors.Limit(texCoords.Limit(normals.Limit(positions.Count)));
        Attributes = (normals.IsEmpty ? 0 : VertexAttributes.Normal)
            | (colors.IsEmpty ? 0 : VertexAttributes.Color)
            | (texCoords.IsEmpty ? 0 : VertexAttributes.TexCoord)
            | (texCoords.HasW ? VertexAttributes.Projective : 0);
    }

    /// <summary>The number of vertices.</summary>
    public int Count { get; }

    internal VertexAttributes Attributes { get; }

    [MethodImpl(Compile.Inline)]
    void IVertexSource.Read(int index, ref InputVertex vertex)
    {
        vertex.Position = _positions[index];
        if (!_normals.IsEmpty)
        {
            vertex.Normal = _normals[index].AsVector3();
        }

        if (!_colors.IsEmpty)
        {
            vertex.Color = _colors[index];
        }

        if (!_texCoords.IsEmpty)
        {
            vertex.TexCoord = _texCoords[index];
        }
    }
}
