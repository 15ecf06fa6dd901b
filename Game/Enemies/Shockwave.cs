namespace Mirrorkeep;

/// <summary>A ring that spreads over the floor and must be jumped. Its node's width is scaled to its radius.</summary>
[Component, Requires<Transform3D>]
public struct Shockwave()
{
    /// <summary>How fast its radius grows.</summary>
    public float Speed = 6.5f;

    /// <summary>The radius at which it ends.</summary>
    public float Reach = 13;

    private const float Thickness = 0.35f;
    private const float Height = 0.35f;

    private float _radius;

    internal static void Update(Node node, ref Shockwave wave)
    {
        var app = node.App;
        wave._radius += wave.Speed * app.EnemyDelta;
        node.Get<Transform3D>().Scale = new Vector3(wave._radius, 1, wave._radius);
        var offset = node.ToHero;
        float distanceFromRing = Math.Abs(Length(offset.Horizontal) - wave._radius);
        bool isTouching = distanceFromRing < Thickness && Math.Abs(offset.Y) < Height;
        if (isTouching && app.Adventure.Hero is { } hero)
        {
            HeroHealth.Hurt(hero, node.GlobalPosition3D);
        }

        if (wave._radius > wave.Reach)
        {
            node.QueueFree();
        }
    }
}
