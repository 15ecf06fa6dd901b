namespace RetroEngine.Raster;

public sealed partial class Renderer
{
    /// <summary>Adds the vertex of a curve or surface at u and v, leaving the current attributes as they are.</summary>
    public void Vertex(in BezierShape shape, float u, float v = 0)
    {
        ArgumentNullException.ThrowIfNull(shape.Position);
        var current = _current;
        var position = shape.Position.Evaluate(u, v, out var alongU, out var alongV);
        Color = shape.Color?.Evaluate(u, v) ?? Color;
        TexCoord = shape.TexCoord?.Evaluate(u, v) ?? TexCoord;
        if (shape.AutoNormals)
        {
            // The slopes of position / w, each times w squared, which leaves their directions as they are.
            var slopeU = (alongU * position.W - position * alongU.W).AsVector3();
            var slopeV = (alongV * position.W - position * alongV.W).AsVector3();
            Normal = PortableMath.Normalize(PortableMath.Cross(slopeU, slopeV));
        }
        else if (shape.Normal is { } normals)
        {
            Normal = normals.Evaluate(u, v).AsVector3();
        }

        Vertex(position);
        _current = current;
    }

    /// <summary>Draws a curve as a chain of lines, or as points.</summary>
    public void DrawCurve(in BezierShape shape, GridAxis u, bool asPoints = false)
    {
        ArgumentNullException.ThrowIfNull(shape.Position);
        DrawRow(shape, asPoints ? PrimitiveType.Points : PrimitiveType.LineStrip, u, 0);
    }

    /// <summary>Draws a surface as triangles, as a net of lines, or as points.</summary>
    public void DrawSurface(in BezierShape shape, GridAxis u, GridAxis v, PolygonMode mode = PolygonMode.Fill)
    {
        ArgumentNullException.ThrowIfNull(shape.Position);
        if (mode == PolygonMode.Fill)
        {
            for (int row = 0; row < v.Steps; row++)
            {
                DrawStrip(shape, u, v.At(row), v.At(row + 1));
            }

            return;
        }

        for (int row = 0; row <= v.Steps; row++)
        {
            DrawRow(shape, mode == PolygonMode.Line ? PrimitiveType.LineStrip : PrimitiveType.Points, u, v.At(row));
        }

        if (mode == PolygonMode.Line)
        {
            for (int column = 0; column <= u.Steps; column++)
            {
                DrawColumn(shape, u.At(column), v);
            }
        }
    }

    private void DrawStrip(in BezierShape shape, GridAxis u, float fromV, float toV)
    {
        Begin(PrimitiveType.TriangleStrip);
        for (int column = 0; column <= u.Steps; column++)
        {
            Vertex(shape, u.At(column), fromV);
            Vertex(shape, u.At(column), toV);
        }

        End();
    }

    private void DrawColumn(in BezierShape shape, float u, GridAxis v)
    {
        Begin(PrimitiveType.LineStrip);
        for (int row = 0; row <= v.Steps; row++)
        {
            Vertex(shape, u, v.At(row));
        }

        End();
    }

    private void DrawRow(in BezierShape shape, PrimitiveType type, GridAxis u, float v)
    {
        Begin(type);
        for (int column = 0; column <= u.Steps; column++)
        {
            Vertex(shape, u.At(column), v);
        }

        End();
    }
}
