using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Opens a mirror as a window in the stencil and depth buffers, and closes it once its view has been drawn.
/// </summary>
internal sealed class MirrorPainter(MeshPainter painter)
{
    /// <summary>Moves the mirror's visible pixels a level deeper and empties them.</summary>
    public DrawPass3D Open(DrawPass3D view, in FlatSide mirror)
    {
        var (renderer, item) = (view.Renderer, mirror.Item);
        var inside = view.Reflect(mirror.Plane, mirror.Area, item.Mirror.Depth);
        renderer.Scissor = mirror.Area;

        // Fogged, so that a far mirror fades like everything else although it shows only the background.
        painter.UsePlain(view, painter.Atmosphere.Background);
        painter.UseCutOut(item, item.Blend == MaterialBlend.Cut, keepColor: true);
        painter.Place(view, item);
        painter.WinTies();
        (renderer.Fog, renderer.Depth) = (painter.FogOf(item), DepthState.ReadOnly);
        renderer.Stencil = Stencils.Level(view, StencilAction.Increment);
        MeshPainter.Draw(view, mirror.Face);

        painter.UsePlain(view, null);
        (renderer.Depth, renderer.DepthRange) = (new DepthState(Comparison.Always), (1, 1));
        (renderer.Stencil, renderer.PolygonOffset) = (Stencils.Within(inside), PolygonOffset.Off);
        MeshPainter.Draw(view, mirror.Face);
        renderer.DepthRange = (0, 1);
        return inside;
    }

    /// <summary>
    /// Lays the mirror's own surface over the reflection, and gives its pixels their level and depth back.
    /// </summary>
    public void Close(DrawPass3D view, DrawPass3D inside, in FlatSide mirror)
    {
        var (renderer, item) = (view.Renderer, mirror.Item);
        painter.Enter(view);
        float opacity = 1 - Math.Min(item.Mirror.Strength, 1);
        if (opacity > 0)
        {
            painter.UseMaterial(view, item, mirror.Face, opacity);
            (renderer.Blend, renderer.AlphaTest) = (BlendState.Alpha, AlphaTest.Off);
        }
        else
        {
            painter.UsePlain(view, null);
        }

        painter.Place(view, item);
        (renderer.Scissor, renderer.Depth) = (mirror.Area, new DepthState(Comparison.Always));
        renderer.Stencil = Stencils.Level(inside, StencilAction.Decrement);
        painter.DrawFaded(view, mirror.Face, opacity * item.Material.Color.A);
        (renderer.Scissor, renderer.Stencil) = (view.Scissor, Stencils.Within(view));
    }
}
