using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Opens a mirror as a window in the stencil and depth buffers, and closes it once its view has been drawn.
/// </summary>
internal sealed class MirrorPainter(MeshPainter painter)
{
    /// <summary>Moves the mirror's visible pixels a level deeper and empties them.</summary>
    public DrawPass3D Open(DrawPass3D pass, in FlatSide mirror)
    {
        var renderer = pass.Renderer;
        var item = mirror.Item;
        var inside = pass.Reflect(mirror);
        renderer.Scissor = mirror.Area;

        // Fogged, so that a far mirror fades like everything else although it shows only the background.
        painter.UsePlain(painter.Atmosphere.Background);
        painter.UseCutOut(item, item.Blend == MaterialBlend.Cut, keepColor: true);
        painter.Place(pass, item);
        painter.WinTies();
        renderer.Fog = painter.FogOf(item);
        renderer.Depth = DepthState.ReadOnly;
        renderer.Stencil = Stencils.Level(pass, StencilAction.Increment);
        MeshPainter.Draw(pass, mirror.Face);

        painter.UsePlain(null);
        renderer.Depth = new DepthState(Comparison.Always);
        renderer.DepthRange = (1, 1);
        renderer.Stencil = Stencils.Within(inside);
        renderer.PolygonOffset = PolygonOffset.Off;
        MeshPainter.Draw(pass, mirror.Face);
        renderer.DepthRange = (0, 1);
        return inside;
    }

    /// <summary>
    /// Lays the mirror's own surface over the reflection, and gives its pixels their level and depth back.
    /// </summary>
    public void Close(DrawPass3D pass, DrawPass3D inside, in FlatSide mirror)
    {
        var renderer = pass.Renderer;
        var item = mirror.Item;
        painter.Enter(pass);
        float opacity = 1 - Math.Min(item.Mirror.Strength, 1);
        if (opacity > 0)
        {
            painter.UseMaterial(pass, item, mirror.Face, opacity);
            renderer.Blend = BlendState.Alpha;
            renderer.AlphaTest = AlphaTest.Off;
        }
        else
        {
            painter.UsePlain(null);
        }

        painter.Place(pass, item);
        renderer.Scissor = mirror.Area;
        renderer.Depth = new DepthState(Comparison.Always);
        renderer.Stencil = Stencils.Level(inside, StencilAction.Decrement);
        painter.DrawColored(mirror.Face);
        renderer.Scissor = pass.Scissor;
        renderer.Stencil = Stencils.Within(pass);
    }
}
