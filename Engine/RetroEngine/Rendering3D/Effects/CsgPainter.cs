using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Paints convex solids that carve each other. It comes first in a view, as it needs the depth buffer to work in.
/// </summary>
/// <remarks>
/// Each pair has two surfaces that may show. A pixel of one is inside the other solid if an odd number of that solid's
/// faces lie behind it. The surviving pixels get the surface's number in the stencil buffer, nearest last, and then
/// each surface is painted where its number stands.
/// </remarks>
internal sealed class CsgPainter(World world, MeshPainter painter, DrawItems items, MeshLighting lighting)
{
    private const int MostPairs = 7;

    public void Draw(DrawPass3D view)
    {
        var carved = view.Queues.Carved;
        if (carved.Count == 0)
        {
            return;
        }

        painter.UsePlain(view, null);
        for (int i = 0; i < carved.Count * 2; i++)
        {
            Number(view, SurfaceAt(carved, i));
        }

        for (int i = 0; i < carved.Count * 2; i++)
        {
            Paint(view, SurfaceAt(carved, i));
        }

        Stencils.Clear(view, Stencils.SurfaceBits | Stencils.Mark);
    }

    private Surface SurfaceAt(SortedQueue<DrawItem> carved, int index)
    {
        var solid = carved[index / 2];
        var cutter = items[solid.Cutter];
        bool subtracts = world.Get<Csg>(solid.Cutter).Operation == CsgOperation.Subtract;
        int number = ((index % (MostPairs * 2)) + 1) << Stencils.SurfaceShift;
        return index % 2 == 0
            ? new Surface(cutter, solid, IsBack: subtracts, ShowsInside: true, number)
            : new Surface(solid, cutter, IsBack: false, ShowsInside: !subtracts, number);
    }

    private void Number(DrawPass3D view, in Surface surface)
    {
        var renderer = view.Renderer;
        var always = new DepthState(Comparison.Always);
        (renderer.Depth, renderer.Stencil) = (always, Stencils.Marking(view, StencilAction.Zero));
        DrawSide(view, surface);

        (renderer.Depth, renderer.Stencil) =
            (new DepthState(Comparison.Greater, Write: false), Stencils.Marking(view, StencilAction.Invert));
        painter.Place(view, surface.Other);
        renderer.Cull = Faces.None;
        MeshPainter.Draw(view, lighting.Prepare(surface.Other));

        renderer.Depth = DepthState.Off;
        renderer.Stencil = new StencilState(
            Comparison.Equal,
            (byte)(view.Level | surface.Number | (surface.ShowsInside ? Stencils.Mark : 0)),
            StencilAction.Replace,
            ReadMask: Stencils.LevelBits | Stencils.Mark,
            WriteMask: Stencils.SurfaceBits);
        DrawSide(view, surface);

        (renderer.Depth, renderer.DepthRange, renderer.Stencil) = (always, (1, 1), Stencils.Within(view));
        DrawSide(view, surface);
        renderer.DepthRange = (0, 1);
    }

    private void DrawSide(DrawPass3D view, in Surface surface)
    {
        painter.Place(view, surface.Item);
        view.Renderer.Cull = surface.IsBack ? Faces.Front : Faces.Back;
        MeshPainter.Draw(view, lighting.Prepare(surface.Item));
    }

    private void Paint(DrawPass3D view, in Surface surface)
    {
        var (renderer, geometry) = (view.Renderer, lighting.Prepare(surface.Item));
        painter.UseMaterial(view, surface.Item, geometry);
        painter.Place(view, surface.Item);
        (renderer.Cull, renderer.Depth) = (surface.IsBack ? Faces.Front : Faces.Back, DepthState.Less);
        renderer.Lighting = renderer.Lighting with { TwoSided = surface.IsBack };
        renderer.Stencil = new StencilState(
            Comparison.Equal, (byte)(view.Level | surface.Number), ReadMask: Stencils.LevelBits | Stencils.SurfaceBits);
        painter.DrawFaded(view, geometry, 1);
    }

    private readonly record struct Surface(DrawItem Item, DrawItem Other, bool IsBack, bool ShowsInside, int Number);
}
