namespace Mirrorkeep;

/// <summary>Heals the hero, saves the game, and is where he comes back, facing the way that the node does.</summary>
[Component, Requires<Transform3D>, Requires<Switch>]
public struct Checkpoint()
{
    /// <summary>How near the hero must come.</summary>
    public float Radius = 3.2f;

    /// <summary>Where he comes back, in the node's own space.</summary>
    public Vector3 Offset = new(1.5f, 0, 0);

    /// <summary>Whether coming near turns its switch on.</summary>
    public bool LightsItself = true;

    /// <summary>Whether it works only once its switch is on.</summary>
    public bool NeedsLight = true;

    private bool _wasReached;

    internal static void Update(Node node, ref Checkpoint checkpoint)
    {
        bool isNear = Length(node.ToHero) < checkpoint.Radius;
        if (isNear && checkpoint.LightsItself)
        {
            Switch.TurnOn(node);
        }

        bool isReached = isNear && (Switch.IsOnAt(node) || !checkpoint.NeedsLight);
        if (isReached && !checkpoint._wasReached && node.App.Adventure.Hero is { } hero)
        {
            Welcome(node, hero);
        }

        checkpoint._wasReached = isReached;
    }

    private static void Welcome(Node node, Node hero)
    {
        var progress = node.App.Progress;
        hero.Get<Hero>().Hearts = progress.MaxHearts;
        if (progress.Checkpoint != node.Path)
        {
            progress.Checkpoint = node.Path;
            Hud.Announce(node.App, "news.checkpoint");
            progress.Save();
        }
    }
}
