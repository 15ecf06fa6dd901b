namespace RetroEngine.Raster;

public sealed partial class Renderer
{
    /// <summary>Adds the vertex of a curve or surface at u and v, leaving the current attributes as they are.</summary>
    public void Vertex(in BezierShape shape, float u, float v = 0)
    {
        var current = _current;
        var position = shape.Position.Evaluate(u, v, out var alongU, out var alongV);
        Color = shape.Color?.Evaluate(u, v) ?? Color;
        TexCoord = shape.TexCoord?.Evaluate(u, v) ?? TexCoord;
        Normal = shape.AutoNormals
            ? PortableMath.Normalize(PortableMath.Cross(
                (alongU * position.W - position * alongU.W).AsVector3(),
                (alongV * position.W - position * alongV.W).AsVector3()))
            : shape.Normal?.Evaluate(u, v).AsVector3() ?? Normal;
        Vertex(position);
        _current = current;
    }

    /// <summary>Draws a curve as a chain of lines, or as points.</summary>
    public void DrawCurve(in BezierShape shape, GridAxis u, bool asPoints = false) =>
        DrawRow(shape, asPoints ? PrimitiveType.Points : PrimitiveType.LineStrip, u, 0);

    /// <summary>Draws a surface as triangles, as a net of lines, or as points.</summary>
    public void DrawSurface(in BezierShape shape, GridAxis u, GridAxis v, PolygonMode mode = PolygonMode.Fill)
    {
        for (int row = 0; row <= v.Steps; row++)
        {
            if (mode != PolygonMode.Fill)
            {
                DrawRow(shape, mode == PolygonMode.Line ? PrimitiveType.LineStrip : PrimitiveType.Points, u, v.At(row));
            }
            else if (row < v.Steps)
            {
                Begin(PrimitiveType.TriangleStrip);
                for (int column = 0; column <= u.Steps; column++)
                {
                    Vertex(shape, u.At(column), v.At(row));
                    Vertex(shape, u.At(column), v.At(row + 1));
                }

                End();
            }
        }

        for (int column = 0; mode == PolygonMode.Line && column <= u.Steps; column++)
        {
            Begin(PrimitiveType.LineStrip);
            for (int row = 0; row <= v.Steps; row++)
            {
                Vertex(shape, u.At(column), v.At(row));
            }

            End();
        }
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
