namespace Mirrorkeep;

/// <summary>
/// A platform that shows only in mirrors. Its child Glimmer lights up under the hero, and faintly at a swing.
/// </summary>
[Component, Requires<StaticBody3D>]
public struct Phantom()
{
    /// <summary>The seconds that the glimmer takes to fade.</summary>
    [Limits(0.1f, 600)]
    public float Seconds = 2.5f;

    private const float SparkReach = 6;
    private const float SparkGlow = 0.4f;

    // It chimes again only once it has faded this far, not at each hop on the spot.
    private const float ChimeGlow = 0.5f;

    private float _glow;

    internal static void Update(Node node, ref Phantom phantom)
    {
        bool isTrodden = node.IsUnderHero;
        if (isTrodden && phantom._glow < ChimeGlow)
        {
            node.PlayCue("Chime");
        }

        phantom._glow = isTrodden ? 1 : Math.Max(phantom._glow - (node.App.Time.Delta / phantom.Seconds), 0);
        if (node.App.Adventure.Hero is { } hero && hero.Get<Hero>().IsSwinging && Length(node.ToHero) < SparkReach)
        {
            phantom._glow = Math.Max(phantom._glow, SparkGlow);
        }

        if (node.Find("Glimmer") is { } glimmer)
        {
            ref var color = ref glimmer.GetOrAdd<Material>().Color;
            color = color with { A = phantom._glow };
            glimmer.SetVisible(phantom._glow > 0);
        }
    }
}
