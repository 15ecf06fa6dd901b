namespace Mirrorkeep;

/// <summary>Throws the hero upwards when he lands on it, and squashes its child Model.</summary>
[Component, Requires<StaticBody3D>]
public struct Spring()
{
    /// <summary>How high he goes.</summary>
    [Limits(0, 100)]
    public float Height = 5;

    internal static void Update(Node node, ref Spring spring)
    {
        if (node.IsUnderHero && node.App.Adventure.Hero is { } hero)
        {
            HeroControl.Launch(hero, spring.Height);
            hero.PlayCue("Bounce");
            node.Find("Model")?.Tween()
                .To("Transform3D.scale", new Vector3(1.3f, 0.55f, 1.3f), 0.05f)
                .To("Transform3D.scale", Vector3.One, 0.7f, Ease.OutElastic);
        }
    }
}
