namespace RetroEngine;

/// <summary>Particles in 2D and 3D.</summary>
internal sealed class ParticlePlugin : IPlugin
{
    public void Build(App app)
    {
        app.AddService(new ParticleRoom(app));
        AddEmitter<Particles2D>(app);
        AddEmitter<Particles3D>(app);
        app.GetService<Renderer2D>().Add<Particles2D>(ParticleDrawer2D.Draw);

        var drawer = new ParticleDrawer3D(app);
        app.AddSystem(Phase.Draw, _ => drawer.BeginFrame(), int.MinValue);
        app.Graphics3D.Drawing += drawer.Submit;
    }

    private static void AddEmitter<T>(App app)
        where T : struct, IParticleEmitter
    {
        app.AddSystem<T>(Phase.Late, Update);
        app.Tree.AddMethod<T>("emit", static call => call.Target.Get<T>().IsEmitting = true);
    }

    private static void Update<T>(Node node, ref T emitter)
        where T : struct, IParticleEmitter
    {
        // A component that was copied from another node must not share that one's particles.
        if (emitter.Cloud is not { } cloud || cloud.Owner != node)
        {
            cloud = new ParticleCloud(node);
            emitter.Cloud = cloud;
        }

        var recipe = emitter.Recipe;
        bool wasActive = emitter.IsEmitting || !cloud.Live.IsEmpty;
        cloud.Update(recipe, emitter.IsEmitting);
        emitter.IsEmitting &= !recipe.Burst;
        if (wasActive && !emitter.IsEmitting && cloud.Live.IsEmpty)
        {
            node.Emit("particles_finished");
        }
    }
}
