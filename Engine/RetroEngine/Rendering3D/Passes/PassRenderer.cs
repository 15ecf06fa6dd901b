using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws a camera's pass step by step, and within it the passes of its mirrors.</summary>
internal sealed class PassRenderer
{
    // Mirrors that all face each other would otherwise multiply without end.
    private const int MaxMirrorsInView = 64;
    private const int MaxMirrorsInMirrors = 48;

    private const int MaxShapeVertices = 2_000_000;

    private readonly App _app;
    private readonly FrameBudget _budget;
    private readonly Action<DrawPass3D> _collectDrawables;
    private readonly ShapeCache _shapes = new(MaxShapeVertices);
    private readonly DrawItems _items;
    private readonly SceneLights _lights;
    private readonly MeshLighting _lighting;
    private readonly MeshPreloader _preloader;
    private readonly MeshPainter _painter;
    private readonly SurfacePainter _surfaces;
    private readonly MirrorPainter _mirrors;
    private readonly ShadowPainter _shadows;
    private readonly SkyPainter _sky;
    private readonly HaloPainter _halos;
    private readonly CsgPainter _csg;
    private readonly DebugPainter _debug;
    private int _nestedMirrorsLeft;
    private bool _isSceneNew = true;

    public PassRenderer(App app, MeshIndex index, FrameBudget budget, Action<DrawPass3D> collectDrawables)
    {
        var textures = new TextureCache();
        _app = app;
        _budget = budget;
        _collectDrawables = collectDrawables;
        _items = new DrawItems(index, new DrawItemReader(app, _shapes, textures));
        _lights = new SceneLights(app);
        _lighting = new MeshLighting(_lights, _shapes);
        _preloader = new MeshPreloader(app.Tree, _items, _lighting, textures);
        _painter = new MeshPainter(_lights, textures);
        _surfaces = new SurfacePainter(_painter);
        _mirrors = new MirrorPainter(_painter);
        _shadows = new ShadowPainter(_painter, _items, _lights, _lighting, budget);
        _sky = new SkyPainter(_painter, textures);
        _halos = new HaloPainter(_painter);
        _csg = new CsgPainter(app.World, _painter, _items, _lighting);
        _debug = new DebugPainter(_painter, _lighting);
        app.Tree.SceneEntered += _ =>
        {
            _items.Release();
            _isSceneNew = true;
        };
    }

    public void BeginFrame()
    {
        if (_shapes.IsFull)
        {
            _app.WarnOfLimit(
                "the shapes in view hold 2,000,000 vertices, and further ones are coarse or missing; "
                + "lower their segments or raise their subdivide");
        }

        _shapes.BeginFrame();
    }

    /// <summary>Draws a camera's view of the world at a moment, over cleared depth and stencil.</summary>
    public void DrawCamera(DrawPass3D pass, in Atmosphere atmosphere, LookSettings look, float alpha, double seconds)
    {
        _items.Reset(alpha);
        _lights.Gather(alpha, pass, atmosphere.HasOwnAmbient);
        if (_isSceneNew)
        {
            _isSceneNew = false;
            _shadows.Reserve(_preloader.Run(pass));
        }

        _painter.Begin(pass.Renderer, atmosphere, look, seconds);
        _nestedMirrorsLeft = MaxMirrorsInMirrors;
        if (pass.Camera.Debug is DebugView.Off or DebugView.Statistics)
        {
            Draw(pass);
        }
        else
        {
            _painter.Enter(pass);
            _items.Find(pass.Volume, pass.Camera.Layers, pass.Queues.Found);
            _debug.Draw(pass, pass.Camera.Debug);
        }

        pass.Renderer.ResetState();
    }

    private void Draw(DrawPass3D pass)
    {
        var queues = pass.Queues;
        _painter.Enter(pass);
        Collect(pass);
        _csg.Draw(pass);
        for (int i = 0; i < queues.Opaque.Count; i++)
        {
            _surfaces.Draw(pass, queues.Opaque[i].Item, queues.Opaque[i].Geometry);
        }

        for (int i = 0; i < queues.Mirrors.Count; i++)
        {
            DrawMirror(pass, queues.Mirrors[i], i);
        }

        if (_painter.Atmosphere.Sky is { } sky)
        {
            _painter.PlaceInWorld(pass);
            _sky.Draw(pass, sky, _painter.Seconds);
        }

        foreach (var decal in queues.Decals)
        {
            _surfaces.Draw(pass, decal, _lighting.Prepare(decal));
        }

        _shadows.DrawOnSolids(pass);
        DrawTranslucent(pass);
        _halos.Draw(pass);
        queues.Clear();
    }

    private void Collect(DrawPass3D pass)
    {
        var queues = pass.Queues;
        queues.Clear();
        _items.Find(pass.Volume, pass.Camera.Layers, queues.Found);
        foreach (var item in queues.Found)
        {
            if (pass.Shows(item))
            {
                Enqueue(pass, item);
            }
        }

        _collectDrawables(pass);
        queues.Sort();
    }

    private void Enqueue(DrawPass3D pass, DrawItem item)
    {
        var queues = pass.Queues;
        var geometry = _lighting.Prepare(item);
        float depth = pass.DepthOf(item.Bounds.Center);
        bool isSolid = true;
        if (!item.Cutter.IsNull)
        {
            queues.Carved.Add(item, -depth);
        }
        else if (item.Mirror.Strength > 0 && pass.Level < Math.Min(pass.MaxLevel, item.Mirror.Depth)
            && FlatSide.Find(pass, item, geometry, item.Mirror.Face) is { } mirror)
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
            queues.Opaque.Add((item, geometry), depth + pass.HalfDepthOf(item.Bounds));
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

    private void DrawMirror(DrawPass3D pass, in FlatSide mirror, int rank)
    {
        bool isAllowed = pass.IsReflection ? _nestedMirrorsLeft > 0 : rank < MaxMirrorsInView;
        if (!isAllowed || _budget.TakePasses(1) == 0)
        {
            _surfaces.Draw(pass, mirror.Item, mirror.Face);
            return;
        }

        if (pass.IsReflection)
        {
            _nestedMirrorsLeft--;
        }

        var inside = _mirrors.Open(pass, mirror);
        Draw(inside);
        _mirrors.Close(pass, inside, mirror);
    }

    private void DrawTranslucent(DrawPass3D pass)
    {
        var renderer = pass.Renderer;
        for (int i = 0; i < pass.Queues.Translucent.Count; i++)
        {
            var (item, drawable, tag) = pass.Queues.Translucent[i];
            if (item is not null)
            {
                _surfaces.Draw(pass, item, _lighting.Prepare(item));
                if (item.ShadowPlane.Opacity > 0)
                {
                    _shadows.Draw(pass, item);
                }

                continue;
            }

            renderer.PushState();
            _painter.UsePlain(Color.White);
            _painter.PlaceInWorld(pass);
            renderer.Depth = DepthState.ReadOnly;
            renderer.Blend = BlendState.Alpha;
            renderer.Fog = _painter.Atmosphere.Fog;
            renderer.Sampler = Sampler.Nearest;
            drawable!.Draw(pass, tag);
            _painter.Restore(pass);
        }
    }
}
