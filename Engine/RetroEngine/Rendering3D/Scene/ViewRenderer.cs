using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws a view pass by pass, and within it the views of its mirrors.</summary>
internal sealed class ViewRenderer
{
    // Mirrors that all face each other would otherwise multiply without end.
    private const int MostMirrorsInView = 64;
    private const int MostMirrorsInMirrors = 48;

    private readonly Graphics3D _owner;
    private readonly DrawItems _items;
    private readonly SceneLights _lights;
    private readonly MeshLighting _lighting;
    private readonly MeshPainter _painter;
    private readonly SurfacePainter _surfaces;
    private readonly MirrorPainter _mirrors;
    private readonly ShadowPainter _shadows;
    private readonly SkyPainter _sky;
    private readonly HaloPainter _halos;
    private readonly CsgPainter _csg;
    private readonly DebugPainter _debug;
    private int _nestedMirrorsLeft;

    public ViewRenderer(Graphics3D owner, World world, DrawItems items, ShapeCache shapes, TextureCache textures)
    {
        (_owner, _items) = (owner, items);
        _lights = new SceneLights(world);
        _lighting = new MeshLighting(_lights, shapes);
        _painter = new MeshPainter(_lights, textures);
        _surfaces = new SurfacePainter(_painter);
        _mirrors = new MirrorPainter(_painter);
        _shadows = new ShadowPainter(_painter, items, _lights, _lighting);
        _sky = new SkyPainter(_painter, shapes, textures);
        _halos = new HaloPainter(_painter);
        _csg = new CsgPainter(world, _painter, items, _lighting);
        _debug = new DebugPainter(_painter, _lighting);
    }

    /// <summary>Draws a camera's view of the world at a moment, over cleared depth and stencil.</summary>
    public void DrawCamera(DrawPass3D view, in Atmosphere atmosphere, LookSettings look, float alpha, double seconds)
    {
        _items.Reset(alpha);
        _lights.Gather(alpha, view, atmosphere.HasOwnAmbient);
        _painter.Begin(view.Renderer, atmosphere, look, seconds);
        _nestedMirrorsLeft = MostMirrorsInMirrors;
        if (view.Camera.Debug is DebugView.Off or DebugView.Statistics)
        {
            Draw(view);
        }
        else
        {
            _painter.Enter(view);
            _items.Find(view.Volume, view.Camera.Layers, view.Queues.Found);
            _debug.Draw(view, view.Camera.Debug);
        }

        view.Renderer.ResetState();
    }

    private void Draw(DrawPass3D view)
    {
        var queues = view.Queues;
        _painter.Enter(view);
        Collect(view);
        _csg.Draw(view);
        for (int i = 0; i < queues.Opaque.Count; i++)
        {
            _surfaces.Draw(view, queues.Opaque[i].Item, queues.Opaque[i].Geometry);
        }

        for (int i = 0; i < queues.Mirrors.Count; i++)
        {
            DrawMirror(view, queues.Mirrors[i], i);
        }

        if (_painter.Atmosphere.Sky is { } sky)
        {
            _painter.PlaceInWorld(view);
            _sky.Draw(view, sky, _painter.Seconds);
        }

        foreach (var decal in queues.Decals)
        {
            _surfaces.Draw(view, decal, _lighting.Prepare(decal));
        }

        foreach (var receiver in queues.Receivers)
        {
            _shadows.Draw(view, receiver);
        }

        DrawTranslucent(view);
        _halos.Draw(view);
        queues.Clear();
    }

    private void Collect(DrawPass3D view)
    {
        var queues = view.Queues;
        queues.Clear();
        _items.Find(view.Volume, view.Camera.Layers, queues.Found);
        foreach (var item in queues.Found)
        {
            var shows = item.Appearance;
            if (view.IsReflection ? shows.Reflection && item.RisesAbove(view.MirrorPlane) : shows.Direct)
            {
                Enqueue(view, item);
            }
        }

        _owner.OnDrawing(view);
        queues.Sort();
    }

    private void Enqueue(DrawPass3D view, DrawItem item)
    {
        var queues = view.Queues;
        var geometry = _lighting.Prepare(item);
        float depth = view.DepthOf(item.Bounds.Center);
        bool isSolid = true;
        if (!item.Cutter.IsNull)
        {
            queues.Carved.Add(item, -depth);
        }
        else if (item.Mirror.Strength > 0 && view.Level < Math.Min(view.DeepestLevel, item.Mirror.Depth)
            && FlatSide.Find(view, item, geometry, item.Mirror.Face) is { } mirror)
        {
            queues.Mirrors.Add(mirror, depth);
            if (mirror.Others is { Indices.IsEmpty: false } others)
            {
                queues.Opaque.Add((item, others), depth);
            }
        }
        else if (item.Material.Decal)
        {
            queues.Decals.Add(item);
        }
        else if (item.IsTranslucent)
        {
            queues.Translucent.Add((item, null, 0), -depth);
            isSolid = false;
        }
        else
        {
            // By its far end, so that floors and walls come after the things that stand before them.
            queues.Opaque.Add(
                (item, geometry), depth + (PortableMath.Dot(Vector3.Abs(view.Back), item.Bounds.Size) / 2));
        }

        if (isSolid && item.ShadowPlane.Opacity > 0)
        {
            queues.Receivers.Add(item);
        }

        if (item.Halo is { Width: > 0, Color.A: > 0 })
        {
            queues.Haloed.Add(item, item.HaloOwner.Index);
        }
    }

    private void DrawMirror(DrawPass3D view, in FlatSide mirror, int rank)
    {
        if (view.IsReflection ? _nestedMirrorsLeft-- <= 0 : rank >= MostMirrorsInView)
        {
            _surfaces.Draw(view, mirror.Item, mirror.Face);
            return;
        }

        var inside = _mirrors.Open(view, mirror);
        Draw(inside);
        _mirrors.Close(view, inside, mirror);
    }

    private void DrawTranslucent(DrawPass3D view)
    {
        var renderer = view.Renderer;
        for (int i = 0; i < view.Queues.Translucent.Count; i++)
        {
            var (item, drawable, tag) = view.Queues.Translucent[i];
            if (item is not null)
            {
                _surfaces.Draw(view, item, _lighting.Prepare(item));
                if (item.ShadowPlane.Opacity > 0)
                {
                    _shadows.Draw(view, item);
                }

                continue;
            }

            renderer.PushState();
            _painter.UsePlain(view, Color.White);
            _painter.PlaceInWorld(view);
            (renderer.Depth, renderer.Blend, renderer.Fog) =
                (DepthState.ReadOnly, BlendState.Alpha, _painter.Atmosphere.Fog);
            renderer.Sampler = Sampler.Nearest;
            drawable!.Draw(view, tag);
            _painter.Restore(view);
        }
    }
}
