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
        var flat = new PhysicsScene(app, new Dimension2D(app.Tree));
        var solid = new PhysicsScene(app, new Dimension3D(app.Tree));
        var physics2D = app.AddService(new Physics2D(flat));
        var physics3D = app.AddService(new Physics3D(solid));
        _scenes = [flat, solid];
        app.AddService(new Lifetime(_scenes));

        // What moves after the physics, or between ticks, is only listed until the next tick begins.
        app.Tree.Transforms2D.Settling += flat.Sync.ReadPlaces;
        app.Tree.Transforms3D.Settling += solid.Sync.ReadPlaces;

        // New nodes get their bodies before scripts run, so that a script's first query finds its level.
        app.Tree.SceneEntered += _ => BeginScene(app);
        app.AddSystem(Phase.Input, ReadNewNodes, order: 1000, whilePaused: true);
        app.AddSystem(Phase.Physics, Tick, whilePaused: true);
        app.AddSystem<RayCast2D>(Phase.Physics, physics2D.Update);
        app.AddSystem<RayCast3D>(Phase.Physics, physics3D.Update);
        app.AddSystem(Phase.Physics, EmitSignals, whilePaused: true);
        app.GetService<MapExtensions>().Add(scene => new MapBodies(scene));
        app.GetService<HotReload>().Reloaded +=
            _ => Array.ForEach(_scenes, static scene => scene.Shapes.RecheckAll());

        var debug = new PhysicsDebugView(app, flat.World, solid.World);
        app.AddSystem(Phase.Draw, _ => debug.Draw2D(), DrawOrder.World2D + 1);
        app.Graphics3D.Drawing += debug.Submit;
    }

    private void BeginScene(App app)
    {
        Array.ForEach(_scenes, static scene => scene.Shapes.BeginScene());
        ReadNewNodes(app);
    }

    private void ReadNewNodes(App app)
    {
        if (_structure != app.World.StructureVersion)
        {
            Array.ForEach(_scenes, static scene => scene.Sync.ReadNodes());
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

    /// <summary>It comes last, because the signals' handlers may change anything.</summary>
    private void EmitSignals(App app) => Array.ForEach(_scenes, static scene => scene.World.Signals.Emit());

    private sealed class Lifetime(PhysicsScene[] scenes) : IDisposable
    {
        public void Dispose() => Array.ForEach(scenes, static scene => scene.Dispose());
    }
}
