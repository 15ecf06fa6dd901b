using RetroEngine;

namespace Game;

/// <summary>Something for the hero to collect.</summary>
[Component]
public struct Coin()
{
    /// <summary>The sound that it makes.</summary>
    public string Sound = "sounds/coin.sfx.toml";

    public static void Collect(Signal touch)
    {
        var coin = touch.Target;
        if (touch.Argument.Node.Has<Hero>())
        {
            coin.App.Audio.Play(coin.Get<Coin>().Sound);
            coin.Tree.Scene.Spawn("sparkle.scene.toml").Get<Transform3D>().Position = coin.GlobalPosition3D;
            coin.QueueFree();
        }
    }
}
