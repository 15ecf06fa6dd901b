using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Outlines meshes by drawing their edges wide, everywhere but on the meshes themselves.</summary>
internal sealed class HaloPainter(MeshPainter painter)
{
    // Enough to lift the outline of something that stands on a floor out of that floor.
    private const float DepthPerWidth = 4;
    private const float MaxShareOfDepth = 0.1f;

    public void Draw(DrawPass3D pass)
    {
        var haloed = pass.Queues.Haloed;
        for (int start = 0, end = 0; start < haloed.Count; start = end)
        {
            while (end < haloed.Count && haloed[end].HaloOwner == haloed[start].HaloOwner)
            {
                end++;
            }

            DrawOutline(pass, start, end);
        }
    }

    /// <summary>Brings things nearer by the size of some pixels, without moving them on the screen.</summary>
    private static Matrix4x4 TowardsEye(DrawPass3D pass, float pixels)
    {
        float amount = pixels * 2 / (pass.Projection.M22 * pass.Viewport.Height);
        return pass.Camera.OrthographicSize > 0
            ? Matrix4x4.CreateTranslation(0, 0, amount)
            : Matrix4x4.CreateScale(1 - Math.Min(amount, MaxShareOfDepth));
    }

    private void DrawOutline(DrawPass3D pass, int start, int end)
    {
        var renderer = pass.Renderer;
        var haloed = pass.Queues.Haloed;
        var halo = haloed[start].Halo;
        var covered = new ScreenBounds();
        for (int i = start; i < end; i++)
        {
            covered.Add(haloed[i].BoundsAnyWayRound, pass.ToClip);
        }

        renderer.PushState();
        painter.UsePlain(null);
        renderer.Scissor = covered.PixelsOf(pass, halo.Width);
        renderer.Depth = DepthState.Off;
        renderer.Stencil = Stencils.Marking(pass, StencilAction.Replace);
        DrawAll(PolygonMode.Fill);

        painter.UsePlain(halo.Color);
        renderer.Depth = halo.ThroughWalls ? DepthState.Off : DepthState.ReadOnly;
        renderer.Stencil = Stencils.Once(pass, marked: false);
        renderer.Blend = BlendState.Alpha;
        renderer.Fog = halo.ThroughWalls ? FogState.Off : painter.Atmosphere.Fog;
        renderer.Lines = new LineStyle(halo.Width * 2);
        renderer.Points = new PointStyle(halo.Width * 1.5f);
        renderer.Projection.Multiply(TowardsEye(pass, halo.Width * DepthPerWidth));
        DrawAll(PolygonMode.Line);

        // Wide lines end square, which would leave a notch at each corner.
        DrawAll(PolygonMode.Point);
        Stencils.Clear(pass, Stencils.Mark);
        painter.Restore(pass);

        void DrawAll(PolygonMode mode)
        {
            renderer.FrontMode = mode;
            renderer.BackMode = mode;
            for (int i = start; i < end; i++)
            {
                painter.Place(pass, haloed[i]);
                MeshPainter.Draw(pass, haloed[i].Coarse);
            }
        }
    }
}
