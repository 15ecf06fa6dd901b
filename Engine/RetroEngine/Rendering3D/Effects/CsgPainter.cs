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
    // As many as the stencil buffer's four spare bits can number; further ones share their numbers.
    private const int MaxPairs = 7;

    public void Draw(DrawPass3D pass)
    {
        var carved = pass.Queues.Carved;
        if (carved.Count == 0)
        {
            return;
        }

        painter.UsePlain(null);
        for (int i = 0; i < carved.Count * 2; i++)
        {
            Number(pass, SurfaceAt(carved, i));
        }

        for (int i = 0; i < carved.Count * 2; i++)
        {
            Paint(pass, SurfaceAt(carved, i));
        }

        Stencils.Clear(pass, Stencils.SurfaceBits | Stencils.Mark);
    }

    private Surface SurfaceAt(SortedQueue<DrawItem> carved, int index)
    {
        var solid = carved[index / 2];
        var cutter = items[solid.Cutter];
        bool subtracts = world.Get<Csg>(solid.Cutter).Operation == CsgOperation.Subtract;
        int number = ((index % (MaxPairs * 2)) + 1) << Stencils.SurfaceShift;
        return index % 2 == 0
            ? new Surface(cutter, solid, IsBack: subtracts, ShowsInside: true, number)
            : new Surface(solid, cutter, IsBack: false, ShowsInside: !subtracts, number);
    }

    private void Number(DrawPass3D pass, in Surface surface)
    {
        var renderer = pass.Renderer;
        var always = new DepthState(Comparison.Always);
        renderer.Depth = always;
        renderer.Stencil = Stencils.Marking(pass, StencilAction.Zero);
        DrawSide(pass, surface);

        renderer.Depth = new DepthState(Comparison.Greater, Write: false);
        renderer.Stencil = Stencils.Marking(pass, StencilAction.Invert);
        painter.Place(pass, surface.Other);
        renderer.Cull = Faces.None;
        MeshPainter.Draw(pass, lighting.Prepare(surface.Other));

        renderer.Depth = DepthState.Off;
        renderer.Stencil = new StencilState(
            Comparison.Equal,
            (byte)(pass.Level | surface.Number | (surface.ShowsInside ? Stencils.Mark : 0)),
            StencilAction.Replace,
            ReadMask: Stencils.LevelBits | Stencils.Mark,
            WriteMask: Stencils.SurfaceBits);
        DrawSide(pass, surface);

        renderer.Depth = always;
        renderer.DepthRange = (1, 1);
        renderer.Stencil = Stencils.Within(pass);
        DrawSide(pass, surface);
        renderer.DepthRange = (0, 1);
    }

    private void DrawSide(DrawPass3D pass, in Surface surface)
    {
        painter.Place(pass, surface.Item);
        pass.Renderer.Cull = surface.IsBack ? Faces.Front : Faces.Back;
        MeshPainter.Draw(pass, lighting.Prepare(surface.Item));
    }

    private void Paint(DrawPass3D pass, in Surface surface)
    {
        var renderer = pass.Renderer;
        var geometry = lighting.Prepare(surface.Item);
        painter.UseMaterial(pass, surface.Item, geometry);
        painter.Place(pass, surface.Item);
        renderer.Cull = surface.IsBack ? Faces.Front : Faces.Back;
        renderer.Depth = DepthState.Less;
        renderer.Lighting = renderer.Lighting with { TwoSided = surface.IsBack };
        renderer.Stencil = new StencilState(
            Comparison.Equal, (byte)(pass.Level | surface.Number), ReadMask: Stencils.LevelBits | Stencils.SurfaceBits);
        painter.DrawColored(geometry);
    }

    private readonly record struct Surface(DrawItem Item, DrawItem Other, bool IsBack, bool ShowsInside, int Number);
}
