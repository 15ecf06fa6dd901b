using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Outlines meshes by drawing their edges wide, everywhere but on the meshes themselves.</summary>
internal sealed class HaloPainter(MeshPainter painter)
{
    // Enough to lift the outline of something that stands on a floor out of that floor.
    private const float DepthPerWidth = 4;

    public void Draw(DrawPass3D view)
    {
        var haloed = view.Queues.Haloed;
        for (int start = 0, end = 0; start < haloed.Count; start = end)
        {
            while (end < haloed.Count && haloed[end].HaloOwner == haloed[start].HaloOwner)
            {
                end++;
            }

            DrawOutline(view, start, end);
        }
    }

    /// <summary>Brings things nearer by the size of some pixels, without moving them on the screen.</summary>
    private static Matrix4x4 TowardsEye(DrawPass3D view, float pixels)
    {
        float amount = pixels * 2 / (view.Projection.M22 * view.Viewport.Height);
        return view.Camera.OrthographicSize > 0
            ? Matrix4x4.CreateTranslation(0, 0, amount)
            : Matrix4x4.CreateScale(1 - Math.Min(amount, 0.1f));
    }

    private void DrawOutline(DrawPass3D view, int start, int end)
    {
        var (renderer, haloed) = (view.Renderer, view.Queues.Haloed);
        var halo = haloed[start].Halo;
        var covered = new ScreenBounds();
        for (int i = start; i < end; i++)
        {
            covered.Add(haloed[i].BoundsAnyWayRound, PortableMath.Multiply(view.View, view.Projection));
        }

        renderer.PushState();
        painter.UsePlain(view, null);
        (renderer.Scissor, renderer.Depth) = (covered.PixelsOf(view, halo.Width), DepthState.Off);
        renderer.Stencil = Stencils.Marking(view, StencilAction.Replace);
        DrawAll(PolygonMode.Fill);

        painter.UsePlain(view, halo.Color);
        (renderer.Depth, renderer.Stencil) =
            (halo.ThroughWalls ? DepthState.Off : DepthState.ReadOnly, Stencils.Once(view, marked: false));
        (renderer.Blend, renderer.Fog) = (BlendState.Alpha, halo.ThroughWalls ? FogState.Off : painter.Atmosphere.Fog);
        (renderer.Lines, renderer.Points) = (new LineStyle(halo.Width * 2), new PointStyle(halo.Width * 1.5f));
        renderer.Projection.Multiply(TowardsEye(view, halo.Width * DepthPerWidth));
        DrawAll(PolygonMode.Line);

        // Wide lines end square, which would leave a notch at each corner.
        DrawAll(PolygonMode.Point);
        Stencils.Clear(view, Stencils.Mark);
        painter.Restore(view);

        void DrawAll(PolygonMode mode)
        {
            (renderer.FrontMode, renderer.BackMode) = (mode, mode);
            for (int i = start; i < end; i++)
            {
                painter.Place(view, haloed[i]);
                MeshPainter.Draw(view, haloed[i].Coarse);
            }
        }
    }
}
