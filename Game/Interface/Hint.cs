namespace Mirrorkeep;

/// <summary>Words that show while the hero is near.</summary>
[Component, Requires<Transform3D>]
public struct Hint()
{
    /// <summary>The text or its translation key.</summary>
    public string Text = "";

    /// <summary>How near he must be.</summary>
    public float Radius = 4;

    /// <summary>The text of the nearest hint in range, or nothing.</summary>
    internal static string Nearest(App app)
    {
        string text = "";
        float nearest = float.MaxValue;
        foreach (var node in app.Tree.With<Hint>())
        {
            var hint = node.Get<Hint>();
            float distance = Length(node.ToHero);
            if (distance < Math.Min(hint.Radius, nearest) && node.IsVisible)
            {
                text = hint.Text;
                nearest = distance;
            }
        }

        return text;
    }
}
