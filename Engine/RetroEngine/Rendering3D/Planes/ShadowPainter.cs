using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Paints planar shadows: casters are flattened into the stencil buffer, and the receiver is darkened there.
/// </summary>
/// <remarks>
/// Since only the receiver's own triangles are blended, a shadow cannot leave it, fight it for depth or darken a pixel
/// twice, and it is fogged exactly as the receiver is.
/// </remarks>
internal sealed class ShadowPainter(MeshPainter painter, DrawItems items, SceneLights lights, MeshLighting lighting)
{
    private const int MostLights = 4;

    private readonly List<DrawItem> _casters = [];

    public void Draw(DrawPass3D view, DrawItem receiver)
    {
        if (!lights.AnyCastsShadows
            || FlatSide.Find(view, receiver, lighting.Prepare(receiver), receiver.ShadowPlane.Face) is not { } side)
        {
            return;
        }

        var choice = lights.Choose(receiver.Bounds, MostLights, side.Plane);
        for (int i = 0; i < choice.Count; i++)
        {
            ref readonly var light = ref lights[choice.Chosen[i].Index];
            if (MarkShadows(view, side, light) is { Width: > 0 } area)
            {
                Darken(view, side, area, choice.Chosen[i].Share * Math.Min(light.Energy, 1));
            }
        }
    }

    private static bool Casts(DrawItem item) =>
        item.Appearance.Shadow && !item.Material.Decal && item.Blend <= MaterialBlend.Alpha && item.Material.Color.A > 0;

    /// <returns>The rectangle round the marked pixels.</returns>
    private PixelRect MarkShadows(DrawPass3D view, in FlatSide side, in PlacedLight light)
    {
        // Only what lies between the plane and the light casts; anything else would be flattened on to it as well.
        var plane = side.Plane;
        var above = plane with { W = plane.W - (FlatSide.Tolerance(plane) / 10) };
        var below = light.Kind == LightKind.Directional
            ? CullVolume.Everywhere
            : -plane + new Vector4(0, 0, 0, PortableMath.Dot(plane, light.Position) * 0.999f);

        // Flattening is part of the projection, so that clip planes cut the casters while they still have height.
        var flatten =
            Matrices.Shadow(Matrices.MovePlane(plane, view.View), PortableMath.Transform(light.Position, view.View));
        var projection = PortableMath.Multiply(flatten, view.Projection);
        var toClip = PortableMath.Multiply(view.View, projection);
        items.Find(new CullVolume(toClip, view.WindowOf(side.Area), above, below), view.Camera.Layers, _casters);

        var covered = new ScreenBounds();
        int count = 0;
        for (int i = 0; i < _casters.Count; i++)
        {
            var caster = _casters[i];
            if (Casts(caster) && caster.RisesAbove(plane) && light.ShareFor(caster.Bounds) > 0)
            {
                _casters[count++] = caster;
                covered.Add(caster.BoundsAnyWayRound, toClip);
            }
        }

        var area = covered.PixelsOf(view).Intersect(side.Area);
        if (area.Width > 0)
        {
            var renderer = view.Renderer;
            renderer.PushState();
            painter.UsePlain(view, null);
            (renderer.Scissor, renderer.Depth, renderer.AffineWarp) = (area, DepthState.Off, 0);
            renderer.Stencil = Stencils.Marking(view, StencilAction.Replace);
            renderer.Projection.Load(WithHeightAsDepth(projection, Matrices.MovePlane(plane, view.View)));
            MeshPainter.Clip(view, MeshPainter.MirrorPlane, above);
            MeshPainter.Clip(view, MeshPainter.LightPlane, below);
            DrawCasters(view, count, light.Position);
            painter.Restore(view);
        }

        _casters.Clear();
        return area;
    }

    // Depth is not used, and OpenGL, drawing a capture, can only place clip planes if the projection has an inverse.
    private static Matrix4x4 WithHeightAsDepth(in Matrix4x4 projection, Vector4 plane) =>
        Matrix4x4.Transpose(Matrix4x4.Transpose(projection) with { Z = plane * 1e-4f });

    private void DrawCasters(DrawPass3D view, int count, Vector4 light)
    {
        for (int i = 0; i < count; i++)
        {
            // The faces towards the light are enough, and so a lamp inside its own bulb is not put out.
            var caster = _casters[i];
            var towardsLight = light.AsVector3() - (caster.Matrix.Translation * light.W);
            painter.UseCutOut(caster, caster.Blend != MaterialBlend.Opaque);
            painter.Place(view, caster, caster.MatrixSeenFrom(towardsLight, Vector3.UnitY));
            view.Renderer.Cull = caster.IsFlat || caster.Material.DoubleSided || caster.Section is not null
                ? Faces.None
                : Faces.Back;
            MeshPainter.Draw(view, caster.Coarse);
        }
    }

    private void Darken(DrawPass3D view, in FlatSide side, PixelRect area, float strength)
    {
        var (renderer, receiver) = (view.Renderer, side.Item);
        var color = receiver.ShadowPlane.Color;
        float opacity = color.A * receiver.ShadowPlane.Opacity * strength;
        painter.UsePlain(view, color with { A = opacity });
        painter.UseCutOut(receiver, receiver.Blend == MaterialBlend.Cut, keepColor: true);
        painter.Place(view, receiver);
        (renderer.Scissor, renderer.Stencil) = (area, Stencils.Once(view, marked: true));
        (renderer.Depth, renderer.Blend, renderer.Fog) =
            (DepthState.ReadOnly, BlendState.Alpha, painter.FogOf(receiver));
        painter.WinTies();
        MeshPainter.Draw(view, side.Face);
        Stencils.Clear(view, Stencils.Mark);
        renderer.Scissor = view.Scissor;
    }
}
