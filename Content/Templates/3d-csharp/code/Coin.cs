using RetroEngine;

namespace Game;

/// <summary>Something for the hero to collect.</summary>
[Component]
public struct Coin()
{
    /// <summary>The sound that it makes.</summary>
    public string Sound = "sounds/coin.sfx.toml";

    /// <summary>The method that coin.scene.toml connects to body_entered, whose argument is the body.</summary>
    public static void Collect(Signal touch)
    {
        var coin = touch.Target;
        if (touch.Argument.Node.Has<Hero>())
        {
            coin.App.Audio.Play(coin.Get<Coin>().Sound);
            var sparkle = coin.Tree.Spawn("sparkle.scene.toml");
            sparkle.GlobalPosition3D = coin.GlobalPosition3D;
            coin.QueueFree();
        }
    }
}
