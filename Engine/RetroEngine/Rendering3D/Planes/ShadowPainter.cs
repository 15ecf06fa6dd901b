using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Paints planar shadows: casters are flattened into the stencil buffer, and the receiver is darkened there.
/// </summary>
/// <remarks>
/// Since only the receiver's own triangles are blended, a shadow cannot leave it, fight it for depth or darken a pixel
/// twice, and it is fogged exactly as the receiver is.
/// </remarks>
internal sealed class ShadowPainter(
    MeshPainter painter, DrawItems items, SceneLights lights, MeshLighting lighting, FrameBudget budget)
{
    private const int MaxLights = 4;

    // Casters are cut off just short of a lamp's height, from which they would be flattened to infinity.
    private const float ShareOfLampHeight = 0.999f;

    private readonly List<DrawItem> _casters = [];

    public void Reserve(int meshes) => _casters.EnsureCapacity(meshes);

    /// <summary>Paints on a pass's solid receivers, first on those that may lie in another.</summary>
    public void DrawOnSolids(DrawPass3D pass)
    {
        foreach (var receiver in pass.Queues.Receivers)
        {
            if (MayBeInlaid(receiver))
            {
                Draw(pass, receiver);
            }
        }

        foreach (var receiver in pass.Queues.Receivers)
        {
            if (!MayBeInlaid(receiver))
            {
                Draw(pass, receiver);
            }
        }
    }

    public void Draw(DrawPass3D pass, DrawItem receiver)
    {
        if (!lights.AnyCastsShadows
            || FlatSide.Find(pass, receiver, lighting.Prepare(receiver), receiver.ShadowPlane.Face) is not { } side)
        {
            return;
        }

        bool isShadowed = false;
        var choice = lights.Choose(receiver.Bounds, MaxLights, side.Plane);
        for (int i = 0; i < choice.Count && budget.TryTakeShadow(); i++)
        {
            ref readonly var light = ref lights[choice.Chosen[i].Index];
            if (MarkShadows(pass, side, light) is { Width: > 0 } area)
            {
                Darken(pass, side, area, choice.Chosen[i].Share * Math.Min(light.Energy, 1));
                isShadowed = true;
            }
        }

        if (isShadowed && MayBeInlaid(receiver) && SharesPlane(pass, side))
        {
            Cover(pass, side);
        }
    }

    /// <summary>Whether it shows over a surface that it lies in, as a puddle does in a floor.</summary>
    private static bool MayBeInlaid(DrawItem receiver) => receiver.Mirror.Strength > 0 || receiver.Material.Decal;

    private static bool SharesPlane(DrawPass3D pass, in FlatSide side)
    {
        var justBelow = side.Plane with { W = side.Plane.W + (2 * FlatSide.Tolerance(side.Plane)) };
        foreach (var other in pass.Queues.Receivers)
        {
            if (other != side.Item && other.RisesAbove(justBelow) && !other.RisesAbove(side.Plane))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Casts(DrawItem item) => item.Appearance.Shadow
        && !item.Material.Decal
        && item.Blend is not (MaterialBlend.Additive or MaterialBlend.Multiply)
        && item.Material.Color.A > 0;

    /// <summary>Brings a side's depth nearer than a shadow's, so that the floor round it cannot darken it.</summary>
    private void Cover(DrawPass3D pass, in FlatSide side)
    {
        painter.UsePlain(null);
        painter.UseCutOut(side.Item, side.Item.Blend == MaterialBlend.Cut);
        painter.Place(pass, side.Item);
        painter.WinTies();
        painter.WinTies();
        pass.Renderer.Depth = new DepthState(Comparison.LessOrEqual);
        MeshPainter.Draw(pass, side.Face);
    }

    /// <returns>The rectangle round the marked pixels.</returns>
    private PixelRect MarkShadows(DrawPass3D pass, in FlatSide side, in PlacedLight light)
    {
        // Only what lies between the plane and the light casts; anything else would be flattened on to it as well.
        var plane = side.Plane;
        var above = plane with { W = plane.W - (FlatSide.Tolerance(plane) / 10) };
        var below = light.Kind == LightKind.Directional
            ? CullVolume.Everywhere
            : -plane + new Vector4(0, 0, 0, PortableMath.Dot(plane, light.Position) * ShareOfLampHeight);

        // Flattening is part of the projection, so that clip planes cut the casters while they still have height.
        var planeInView = Matrices.MovePlane(plane, pass.View);
        var flatten = Matrices.Shadow(planeInView, PortableMath.Transform(light.Position, pass.View));
        var projection = PortableMath.Multiply(flatten, pass.Projection);
        var toClip = PortableMath.Multiply(pass.View, projection);
        items.Find(new CullVolume(toClip, pass.WindowOf(side.Area), above, below), pass.Camera.Layers, _casters);
        budget.SpendCasters(_casters.Count);

        var area = KeepCasters(side, light, toClip).PixelsOf(pass).Intersect(side.Area);
        if (area.Width > 0)
        {
            var renderer = pass.Renderer;
            renderer.PushState();
            painter.UsePlain(null);
            renderer.Scissor = area;
            renderer.Depth = DepthState.Off;
            renderer.AffineWarp = 0;
            renderer.Stencil = Stencils.Marking(pass, StencilAction.Replace);
            renderer.Projection.Load(WithHeightAsDepth(projection, planeInView));
            MeshPainter.Clip(pass, MeshPainter.MirrorPlane, above);
            MeshPainter.Clip(pass, MeshPainter.LightPlane, below);
            DrawCasters(pass, light.Position);
            painter.Restore(pass);
        }

        _casters.Clear();
        return area;
    }

    /// <summary>Drops the meshes that cast nothing, and gathers where the shadows of the rest may fall.</summary>
    private ScreenBounds KeepCasters(in FlatSide side, in PlacedLight light, in Matrix4x4 toClip)
    {
        var covered = new ScreenBounds();
        int kept = 0;
        for (int i = 0; i < _casters.Count; i++)
        {
            var caster = _casters[i];
            if (caster != side.Item
                && Casts(caster)
                && caster.RisesAbove(side.Plane)
                && light.ShareFor(caster.Bounds) > 0)
            {
                _casters[kept++] = caster;
                covered.Add(caster.BoundsAnyWayRound, toClip);
            }
        }

        _casters.RemoveRange(kept, _casters.Count - kept);
        return covered;
    }

    // Depth is not used, and OpenGL, drawing a capture, can only place clip planes if the projection has an inverse.
    private static Matrix4x4 WithHeightAsDepth(in Matrix4x4 projection, Vector4 plane) =>
        Matrix4x4.Transpose(Matrix4x4.Transpose(projection) with { Z = plane * 1e-4f });

    private void DrawCasters(DrawPass3D pass, Vector4 light)
    {
        foreach (var caster in _casters)
        {
            // The faces towards the light are enough, and so a lamp inside its own bulb is not put out.
            var towardsLight = light.AsVector3() - (caster.Matrix.Translation * light.W);
            painter.UseCutOut(caster, caster.Blend != MaterialBlend.Opaque);
            painter.Place(pass, caster, caster.MatrixSeenFrom(towardsLight, Vector3.UnitY));
            pass.Renderer.Cull = caster.IsFlat || caster.Material.DoubleSided || caster.Section is not null
                ? Faces.None
                : Faces.Back;
            MeshPainter.Draw(pass, caster.Coarse);
        }
    }

    private void Darken(DrawPass3D pass, in FlatSide side, PixelRect area, float strength)
    {
        var renderer = pass.Renderer;
        var receiver = side.Item;
        var color = receiver.ShadowPlane.Color;
        float opacity = color.A * receiver.ShadowPlane.Opacity * strength;
        painter.UsePlain(color with { A = opacity });
        painter.UseCutOut(receiver, receiver.Blend == MaterialBlend.Cut, keepColor: true);
        painter.Place(pass, receiver);
        renderer.Scissor = area;
        renderer.Stencil = Stencils.Once(pass, marked: true);
        renderer.Depth = DepthState.ReadOnly;
        renderer.Blend = BlendState.Alpha;
        renderer.Fog = painter.FogOf(receiver);
        painter.WinTies();
        MeshPainter.Draw(pass, side.Face);
        Stencils.Clear(pass, Stencils.Mark);
        renderer.Scissor = pass.Scissor;
    }
}
