using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Paints a mesh in its material's style, and caps it where it is cut open.</summary>
internal sealed class SurfacePainter(MeshPainter painter)
{
    private static readonly DepthState Solid = new(Comparison.LessOrEqual);

    private readonly DrawItem _cap = new();

    public void Draw(DrawPass3D view, DrawItem item, MeshGeometry geometry)
    {
        var renderer = view.Renderer;
        var depth = item.IsTranslucent || item.Material.Decal ? DepthState.ReadOnly : Solid;
        painter.Place(view, item);
        if (item.Material.Style != MaterialStyle.Solid)
        {
            DrawEdges(view, item, geometry, depth);
            return;
        }

        painter.UseMaterial(view, item, geometry);
        renderer.Depth = depth;
        if (item.Blend == MaterialBlend.Alpha && renderer.Cull == Faces.None && !item.IsFlat)
        {
            // The far side first, which is the right order for anything convex.
            renderer.Cull = Faces.Front;
            painter.DrawFaded(view, geometry, item.Material.Color.A);
            renderer.Cull = Faces.Back;
        }

        painter.DrawFaded(view, geometry, item.Material.Color.A);
        if (item.Section is { Cap.A: > 0 } section && !item.IsFlat)
        {
            DrawCap(view, item, section.Plane, section.Cap);
        }
    }

    private void DrawEdges(DrawPass3D view, DrawItem item, MeshGeometry geometry, DepthState depth)
    {
        var renderer = view.Renderer;
        if (item.Material.Style == MaterialStyle.HiddenLine)
        {
            painter.UsePlain(view, painter.Atmosphere.Background);
            (renderer.Depth, renderer.Fog) = (Solid, painter.FogOf(item));
            renderer.PolygonOffset = new PolygonOffset(item.Material.LineWidth, 2);
            MeshPainter.Draw(view, geometry);
        }
        else
        {
            renderer.Cull = Faces.None;
        }

        painter.UseMaterial(view, item, geometry);
        (renderer.Depth, renderer.Lines) = (depth, new LineStyle(Math.Max(item.Material.LineWidth, 1)));
        if (geometry.Variants.Edges is { } edges)
        {
            renderer.Draw(edges);
        }

        renderer.Lines = new LineStyle(1);
    }

    // A ray that meets the cut inside a closed mesh goes on to cross its surface an odd number of times.
    private void DrawCap(DrawPass3D view, DrawItem item, Vector4 plane, Color color)
    {
        if (view.Facing(plane) >= 0)
        {
            return;
        }

        var renderer = view.Renderer;
        var covered = new ScreenBounds();
        covered.Add(item.Bounds, PortableMath.Multiply(view.View, view.Projection));
        painter.UsePlain(view, null);
        (renderer.Scissor, renderer.Cull, renderer.Depth) = (covered.PixelsOf(view), Faces.None, DepthState.Off);
        renderer.Stencil = Stencils.Marking(view, StencilAction.Invert);
        MeshPainter.Draw(view, item.Fine ?? item.Coarse);

        var normal = -plane.AsVector3();
        var middle = item.Bounds.Center + (normal * Matrices.Height(plane, item.Bounds.Center));
        var right = PortableMath.Normalize(
            PortableMath.Cross(Math.Abs(normal.Y) < 0.9f ? Vector3.UnitY : Vector3.UnitX, normal))
            * (PortableMath.Length(item.Bounds.Size) / 2);
        var up = PortableMath.Cross(normal, right);
        _cap.Material = new Material { Color = color, Shading = item.Material.Shading, Fog = item.Material.Fog };
        (_cap.Lights, _cap.Blend) = (item.Lights, color.A < 1 ? MaterialBlend.Alpha : MaterialBlend.Opaque);
        painter.UseMaterial(view, _cap, geometry: null);

        painter.PlaceInWorld(view);
        (renderer.Depth, renderer.Stencil, renderer.Normal) = (Solid, Stencils.Once(view, marked: true), normal);
        renderer.Draw(
            PrimitiveType.Quads,
            new VertexArrays([middle - right - up, middle + right - up, middle + right + up, middle - right + up]));
        Stencils.Clear(view, Stencils.Mark);
        renderer.Scissor = view.Scissor;
    }
}
