using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Gathers grids of vertices into a mesh.</summary>
internal sealed class SurfaceBuilder
{
    // Triangles are listed in squares of cells, so that the rasterizer can cull a large surface piece by piece.
    private const int Square = 6;

    private readonly List<Vector3> _positions = [];
    private readonly List<Vector3> _normals = [];
    private readonly List<Vector2> _texCoords = [];
    private readonly List<int> _indices = [];

    /// <summary>Adds a grid whose columns run rightwards and whose rows run downwards, seen from its front.</summary>
    public void AddGrid(int columns, int rows, Func<int, int, (Vector3 Position, Vector3 Normal, Vector2 Uv)> vertexAt)
    {
        int first = _positions.Count;
        for (int row = 0; row <= rows; row++)
        {
            for (int column = 0; column <= columns; column++)
            {
                var (position, normal, uv) = vertexAt(column, row);
                _positions.Add(position);
                _normals.Add(PortableMath.Normalize(normal));
                _texCoords.Add(uv);
            }
        }

        for (int top = 0; top < rows; top += Square)
        {
            for (int left = 0; left < columns; left += Square)
            {
                int corner = first + (top * (columns + 1)) + left;
                AddCells(corner, columns + 1, Math.Min(Square, columns - left), Math.Min(Square, rows - top));
            }
        }
    }

    public MeshGeometry Build() => _indices.Count == 0
        ? new MeshGeometry([])
        : new MeshGeometry(
            CollectionsMarshal.AsSpan(_positions),
            CollectionsMarshal.AsSpan(_indices),
            CollectionsMarshal.AsSpan(_normals),
            CollectionsMarshal.AsSpan(_texCoords));

    private void AddCells(int corner, int stride, int columns, int rows)
    {
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                int topLeft = corner + (row * stride) + column;
                AddTriangle(topLeft + 1, topLeft, topLeft + stride);
                AddTriangle(topLeft + stride + 1, topLeft + 1, topLeft + stride);
            }
        }
    }

    // A grid that closes to a point, as at a pole, has triangles without area.
    private void AddTriangle(int a, int b, int c)
    {
        if (_positions[a] != _positions[b] && _positions[b] != _positions[c] && _positions[c] != _positions[a])
        {
            _indices.AddRange(a, b, c);
        }
    }
}
