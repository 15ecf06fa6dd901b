namespace Mirrorkeep;

/// <summary>An upright cylinder, standing on the node, that hurts the hero while the node is visible.</summary>
[Component, Requires<Transform3D>]
[Emits("touched", "It has hurt the hero.")]
public struct Hazard()
{
    /// <summary>Its radius.</summary>
    public float Radius = 0.45f;

    /// <summary>Its height.</summary>
    public float Height = 0.9f;

    /// <summary>Whether landing on it hits its Target instead.</summary>
    public bool CanBeStomped;

    private const float BounceHeight = 1.6f;

    internal static void Update(Node node, ref Hazard hazard)
    {
        var offset = node.ToHero;
        bool isTouching = Length(offset.Horizontal) < hazard.Radius + Hero.Radius
            && offset.Y < hazard.Height
            && offset.Y > -Hero.Height;
        if (!isTouching || node.IsQueuedForFree || !node.IsVisible || node.App.Adventure.Hero is not { } hero)
        {
            return;
        }

        bool isFromAbove = offset.Y > hazard.Height / 3;
        if (isFromAbove && hazard.CanBeStomped && node.Has<Target>())
        {
            HeroControl.Launch(hero, BounceHeight);
            Target.Strike(node);
        }
        else if (HeroHealth.Hurt(hero, node.GlobalPosition3D))
        {
            node.Emit("touched");
        }
    }
}
