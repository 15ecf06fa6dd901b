using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Paints the debug views, which show the meshes alone, without mirrors, shadows or effects.</summary>
internal sealed class DebugPainter(MeshPainter painter, MeshLighting lighting)
{
    private static readonly Color OneLayer = new(0.25f, 0.11f, 0.04f);

    public void Draw(DrawPass3D pass, DebugView kind)
    {
        var renderer = pass.Renderer;
        renderer.PushState();
        painter.UsePlain(kind == DebugView.Overdraw ? OneLayer : Color.White);
        renderer.Clear(Color.Black.ToVector4());
        renderer.Depth = kind is DebugView.Depth or DebugView.Normals ? DepthState.Less : DepthState.Off;
        switch (kind)
        {
            case DebugView.Overdraw:
                renderer.Blend = BlendState.Additive;
                break;
            case DebugView.Wireframe:
                renderer.FrontMode = PolygonMode.Line;
                renderer.BackMode = PolygonMode.Line;
                break;
            case DebugView.Depth:
                renderer.Fog = DepthRamp(pass);
                break;
            default:
                UseNormalColors(pass);
                break;
        }

        foreach (var item in pass.Queues.Found)
        {
            if (item.Appearance.Direct)
            {
                painter.Place(pass, item);
                MeshPainter.Draw(pass, lighting.Prepare(item));
            }
        }

        painter.Restore(pass);
    }

    private static FogState DepthRamp(DrawPass3D pass)
    {
        var (nearest, farthest) = (pass.Camera.Far, pass.Camera.Near);
        foreach (var item in pass.Queues.Found)
        {
            float depth = pass.DepthOf(item.Bounds.Center);
            float reach = pass.HalfDepthOf(item.Bounds);
            nearest = Math.Min(nearest, depth - reach);
            farthest = Math.Max(farthest, depth + reach);
        }

        nearest = Math.Max(nearest, 0);
        farthest = Math.Max(Math.Min(farthest, pass.Camera.Far), nearest + 0.001f);
        return new FogState { Mode = FogMode.Linear, Start = nearest, End = farthest };
    }

    // From mid grey, a light along each axis adds its channel and a negative one opposite takes it away.
    private static void UseNormalColors(DrawPass3D pass)
    {
        var renderer = pass.Renderer;
        renderer.ModelView.Load(pass.View);
        renderer.Lighting = new LightingState { Ambient = new Vector4(0.5f, 0.5f, 0.5f, 1) };
        renderer.Material = new SurfaceMaterial { Ambient = Vector4.One, Diffuse = Vector4.One };
        for (int i = 0; i < Renderer.MaxLights; i++)
        {
            renderer.SetLight(i, LightSource.Off);
        }

        for (int axis = 0; axis < 3; axis++)
        {
            var way = Vector4.Zero.WithElement(axis, 1);
            renderer.SetLight(axis * 2, new LightSource { Position = way, Diffuse = way / 2 });
            renderer.SetLight((axis * 2) + 1, new LightSource { Position = -way, Diffuse = -way / 2 });
        }
    }
}
