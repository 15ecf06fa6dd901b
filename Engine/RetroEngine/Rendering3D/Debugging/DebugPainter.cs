using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Paints the debug views, which show the meshes alone, without mirrors, shadows or effects.</summary>
internal sealed class DebugPainter(MeshPainter painter, MeshLighting lighting)
{
    private static readonly Color OneLayer = new(0.25f, 0.11f, 0.04f);

    public void Draw(DrawPass3D view, DebugView kind)
    {
        var renderer = view.Renderer;
        renderer.PushState();
        painter.UsePlain(view, kind == DebugView.Overdraw ? OneLayer : Color.White);
        renderer.Clear(Color.Black.ToVector4());
        renderer.Depth = kind is DebugView.Depth or DebugView.Normals ? DepthState.Less : DepthState.Off;
        switch (kind)
        {
            case DebugView.Overdraw:
                renderer.Blend = BlendState.Additive;
                break;
            case DebugView.Wireframe:
                (renderer.FrontMode, renderer.BackMode) = (PolygonMode.Line, PolygonMode.Line);
                break;
            case DebugView.Depth:
                renderer.Fog = DepthRamp(view);
                break;
            default:
                UseNormalColors(view);
                break;
        }

        foreach (var item in view.Queues.Found)
        {
            if (item.Appearance.Direct)
            {
                painter.Place(view, item);
                MeshPainter.Draw(view, lighting.Prepare(item));
            }
        }

        painter.Restore(view);
    }

    private static FogState DepthRamp(DrawPass3D view)
    {
        var (nearest, farthest) = (view.Camera.Far, view.Camera.Near);
        foreach (var item in view.Queues.Found)
        {
            float depth = view.DepthOf(item.Bounds.Center);
            float reach = PortableMath.Dot(Vector3.Abs(view.Back), item.Bounds.Size) / 2;
            (nearest, farthest) = (Math.Min(nearest, depth - reach), Math.Max(farthest, depth + reach));
        }

        nearest = Math.Max(nearest, 0);
        farthest = Math.Max(Math.Min(farthest, view.Camera.Far), nearest + 0.001f);
        return new FogState { Mode = FogMode.Linear, Start = nearest, End = farthest };
    }

    // From mid grey, a light along each axis adds its channel and a negative one opposite takes it away.
    private static void UseNormalColors(DrawPass3D view)
    {
        var renderer = view.Renderer;
        renderer.ModelView.Load(view.View);
        renderer.Lighting = new LightingState { Ambient = new Vector4(0.5f, 0.5f, 0.5f, 1) };
        renderer.Material = new SurfaceMaterial { Ambient = Vector4.One, Diffuse = Vector4.One };
        for (int i = 0; i < Renderer.MaxLights; i++)
        {
            var way = Vector4.Zero.WithElement(i / 2, i % 2 == 0 ? 1 : -1);
            renderer.SetLight(i, i < 6 ? new LightSource { Position = way, Diffuse = way / 2 } : LightSource.Off);
        }
    }
}
