namespace RetroEngine;

/// <summary>Bodies, areas and ray casts, in 2D and 3D.</summary>
internal sealed class PhysicsPlugin : IPlugin
{
    private PhysicsScene[] _scenes = [];
    private long _structure;

    /// <summary>The settings of the node that has them, or the defaults.</summary>
    public static PhysicsSettings SettingsOf(App app)
    {
        foreach (var chunk in app.World.Query(Queries<PhysicsSettings>.All))
        {
            return chunk.GetSpan<PhysicsSettings>()[0];
        }

        return new PhysicsSettings();
    }

    public void Build(App app)
    {
        var flat = app.AddService(new Physics2D(app.Tree, new PhysicsScene(app, new Dimension2D(app.Tree))));
        var solid = app.AddService(new Physics3D(app.Tree, new PhysicsScene(app, new Dimension3D(app.Tree))));
        _scenes = [flat.Scene, solid.Scene];
        app.AddService(new Lifetime(_scenes));

        // What moves after the physics, or between ticks, is only listed until the next tick begins.
        app.Tree.Transforms2D.Settling += flat.Scene.ReadPlaces;
        app.Tree.Transforms3D.Settling += solid.Scene.ReadPlaces;

        // New nodes get their bodies before scripts run, so that a script's first query finds its level.
        app.Tree.SceneEntered += _ => ReadNewNodes(app);
        app.AddSystem(Phase.Input, ReadNewNodes, order: 1000, whilePaused: true);
        app.AddSystem(Phase.Physics, Tick, whilePaused: true);
        app.AddSystem<RayCast2D>(Phase.Physics, flat.Update);
        app.AddSystem<RayCast3D>(Phase.Physics, solid.Update);
        app.AddSystem(Phase.Physics, EmitSignals, whilePaused: true);
        app.GetService<MapExtensions>().Add(scene => new MapBodies(scene));
        app.GetService<HotReload>().Reloaded += _ => Array.ForEach(_scenes, static scene => scene.RecheckShapes());

        var debug = new PhysicsDebugView(app, flat.Scene, solid.Scene);
        app.AddSystem(Phase.Draw, _ => debug.Draw2D(), DrawOrder.World2D + 1);
        app.Graphics3D.Drawing += debug.Submit;
    }

    private void ReadNewNodes(App app)
    {
        if (_structure != app.World.StructureVersion)
        {
            Array.ForEach(_scenes, static scene => scene.ReadNodes());
            _structure = app.World.StructureVersion;
        }
    }

    private void Tick(App app)
    {
        var settings = SettingsOf(app);
        foreach (var scene in _scenes)
        {
            scene.Tick(settings);
        }

        _structure = app.World.StructureVersion;
    }

    private void EmitSignals(App app) => Array.ForEach(_scenes, static scene => scene.EmitSignals());

    private sealed class Lifetime(PhysicsScene[] scenes) : IDisposable
    {
        public void Dispose() => Array.ForEach(scenes, static scene => scene.Dispose());
    }
}
