using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Paints a mesh in its material's style, and caps it where it is cut open.</summary>
internal sealed class SurfacePainter(MeshPainter painter)
{
    private static readonly DepthState Solid = new(Comparison.LessOrEqual);

    private readonly DrawItem _cap = new();

    public void Draw(DrawPass3D pass, DrawItem item, MeshGeometry geometry)
    {
        var renderer = pass.Renderer;
        var depth = item.IsTranslucent || item.Material.Decal ? DepthState.ReadOnly : Solid;
        painter.Place(pass, item);
        if (item.Material.Style != MaterialStyle.Solid)
        {
            DrawEdges(pass, item, geometry, depth);
            return;
        }

        painter.UseMaterial(pass, item, geometry);
        renderer.Depth = depth;
        if (item.Blend == MaterialBlend.Alpha && renderer.Cull == Faces.None && !item.IsFlat)
        {
            // The far side first, which is the right order for anything convex.
            renderer.Cull = Faces.Front;
            painter.DrawColored(geometry);
            renderer.Cull = Faces.Back;
        }

        painter.DrawColored(geometry);
        if (item.Section is { Cap.A: > 0 } section && !item.IsFlat)
        {
            DrawCap(pass, item, section.Plane, section.Cap);
        }
    }

    private void DrawEdges(DrawPass3D pass, DrawItem item, MeshGeometry geometry, DepthState depth)
    {
        var renderer = pass.Renderer;
        if (item.Material.Style == MaterialStyle.HiddenLine)
        {
            painter.UsePlain(painter.Atmosphere.Background);
            renderer.Depth = Solid;
            renderer.Fog = painter.FogOf(item);
            renderer.PolygonOffset = new PolygonOffset(item.Material.LineWidth, 2);
            MeshPainter.Draw(pass, geometry);
        }
        else
        {
            renderer.Cull = Faces.None;
        }

        painter.UseMaterial(pass, item, geometry);
        renderer.Depth = depth;
        renderer.Lines = new LineStyle(Math.Max(item.Material.LineWidth, 1));
        if (geometry.Variants.Edges is { } edges)
        {
            renderer.Draw(edges);
        }

        renderer.Lines = new LineStyle(1);
    }

    // A ray that meets the cut inside a closed mesh goes on to cross its surface an odd number of times.
    private void DrawCap(DrawPass3D pass, DrawItem item, Vector4 plane, Color color)
    {
        if (pass.Facing(plane) >= 0)
        {
            return;
        }

        var renderer = pass.Renderer;
        var covered = new ScreenBounds();
        covered.Add(item.Bounds, pass.ToClip);
        painter.UsePlain(null);
        renderer.Scissor = covered.PixelsOf(pass);
        renderer.Cull = Faces.None;
        renderer.Depth = DepthState.Off;
        renderer.Stencil = Stencils.Marking(pass, StencilAction.Invert);
        MeshPainter.Draw(pass, item.Fine ?? item.Coarse);

        var normal = -plane.AsVector3();
        var middle = item.Bounds.Center + (normal * Matrices.Height(plane, item.Bounds.Center));
        var notNormal = Math.Abs(normal.Y) < 0.9f ? Vector3.UnitY : Vector3.UnitX;
        float radius = PortableMath.Length(item.Bounds.Size) / 2;
        var right = PortableMath.Normalize(PortableMath.Cross(notNormal, normal)) * radius;
        var up = PortableMath.Cross(normal, right);
        _cap.Material = new Material { Color = color, Shading = item.Material.Shading, Fog = item.Material.Fog };
        _cap.Lights = item.Lights;
        _cap.Blend = color.A < 1 ? MaterialBlend.Alpha : MaterialBlend.Opaque;
        painter.UseMaterial(pass, _cap, geometry: null);

        painter.PlaceInWorld(pass);
        renderer.Depth = Solid;
        renderer.Stencil = Stencils.Once(pass, marked: true);
        renderer.Normal = normal;
        renderer.Draw(
            PrimitiveType.Quads,
            new VertexArrays([middle - right - up, middle + right - up, middle + right + up, middle - right + up]));
        Stencils.Clear(pass, Stencils.Mark);
        renderer.Scissor = pass.Scissor;
    }
}
