namespace Mirrorkeep;

/// <summary>A platform that shows only in mirrors. Its child Glimmer lights up under the hero, and fades behind him.</summary>
[Component, Requires<StaticBody3D>]
public struct Phantom()
{
    /// <summary>The seconds that the glimmer takes to fade.</summary>
    [Limits(0.1f, 600)]
    public float Seconds = 2.5f;

    private float _glow;

    internal static void Update(Node node, ref Phantom phantom)
    {
        bool isTrodden = node.IsUnderHero;
        if (isTrodden && phantom._glow < 0.5f)
        {
            node.PlayCue("Chime");
        }

        phantom._glow = isTrodden ? 1 : Math.Max(phantom._glow - (node.App.Time.Delta / phantom.Seconds), 0);
        var glimmer = node["Glimmer"];
        glimmer.Get<Material>().Color = glimmer.Get<Material>().Color with { A = phantom._glow };
        glimmer.Show(phantom._glow > 0);
    }
}
