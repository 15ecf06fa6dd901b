using RetroEngine;

namespace Game;

/// <summary>Adds the game's systems, and the methods that its scenes connect signals to.</summary>
public sealed class GamePlugin : IPlugin
{
    public void Build(App app)
    {
        app.AddSystem<Hero>(Phase.Update, Hero.Update);
        app.AddSystem<Counter>(Phase.Update, Counter.Update);
        app.Tree.AddMethod<Coin>("collect", Coin.Collect);
    }
}
