using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws with vertex colours, whose alpha takes the material's place and so is scaled here.</summary>
internal sealed class VertexFader
{
    private Vector4[] _faded = [];
    private float _alpha = 1;
    private bool _isPremultiplied;

    public void Use(float alpha, bool isPremultiplied)
    {
        _alpha = alpha;
        _isPremultiplied = isPremultiplied;
    }

    public void Draw(Renderer renderer, MeshGeometry geometry)
    {
        var colors = geometry.Colors;
        if (colors.IsEmpty || (_alpha >= 1 && !_isPremultiplied))
        {
            if (geometry.Prepared is { } mesh)
            {
                renderer.Draw(mesh);
            }

            return;
        }

        if (_faded.Length < colors.Length)
        {
            _faded = new Vector4[colors.Length];
        }

        for (int i = 0; i < colors.Length; i++)
        {
            var color = _isPremultiplied ? FadingMultiply.Premultiply(colors[i]) : colors[i];
            _faded[i] = color * new Vector4(1, 1, 1, _alpha);
        }

        var vertices =
            new VertexArrays(geometry.Positions, geometry.Normals, geometry.TexCoords, _faded.AsSpan(0, colors.Length));
        renderer.Draw(PrimitiveType.Triangles, vertices, geometry.Indices);
    }
}
