namespace RetroEngine;

/// <summary>Navigation grids, waypoints and the agents that use them.</summary>
internal sealed class NavigationPlugin : IPlugin
{
    public void Build(App app)
    {
        var navigation = app.AddService(new Navigation(app));
        var agents = new AgentSystem(app, navigation);
        app.Tree.SceneEntered += _ => navigation.ReadNodes();
        app.Tree.Freeing += agents.Forget;

        // After the physics has read new nodes and before scripts ask; agents go after the game has set their targets.
        app.AddSystem(Phase.Input, _ => navigation.ReadNodes(), order: 1001, whilePaused: true);
        app.AddSystem(Phase.Input, _ => agents.BeginTick(), whilePaused: true);
        app.AddSystem<NavigationAgent2D>(Phase.Update, agents.Update, order: 1000);
        app.AddSystem<NavigationAgent3D>(Phase.Update, agents.Update, order: 1000);
    }
}
