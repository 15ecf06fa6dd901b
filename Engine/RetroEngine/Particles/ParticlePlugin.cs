namespace RetroEngine;

/// <summary>Particles in 2D and 3D.</summary>
internal sealed class ParticlePlugin : IPlugin
{
    public void Build(App app)
    {
        app.AddService(new ParticleRoom(app));
        app.AddSystem<Particles2D>(Phase.Late, Particles2D.Update);
        app.AddSystem<Particles3D>(Phase.Late, Particles3D.Update);
        app.GetService<Renderer2D>().Add<Particles2D>(Particles2D.Draw);
        app.Graphics3D.Drawing += new ParticleDrawer3D(app).Submit;
        app.Tree.AddMethod<Particles2D>("emit", static call => call.Target.Get<Particles2D>().Emitting = true);
        app.Tree.AddMethod<Particles3D>("emit", static call => call.Target.Get<Particles3D>().Emitting = true);
    }
}
