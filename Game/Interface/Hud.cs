namespace Mirrorkeep;

/// <summary>Keeps the controls of hud.scene.toml up to date.</summary>
[Component]
public struct Hud()
{
    /// <summary>The seconds for which a title or a piece of news shows.</summary>
    public float Seconds = 3;

    private const float FadeSpeed = 4;

    private float _titleLeft;
    private float _newsLeft;

    internal static void ShowTitle(App app, string text, int value = 0)
    {
        foreach (var node in app.Tree.With<Hud>())
        {
            ref var label = ref node["Title/Text"].Get<Label>();
            (label.Text, label.Value) = (text, value);
            node.Get<Hud>()._titleLeft = text.Length > 0 ? node.Get<Hud>().Seconds : 0;
        }
    }

    internal static void Announce(App app, string text)
    {
        foreach (var node in app.Tree.With<Hud>())
        {
            node["News"].Get<Label>().Text = text;
            node.Get<Hud>()._newsLeft = node.Get<Hud>().Seconds;
        }
    }

    internal static void Update(Node node, ref Hud hud)
    {
        var app = node.App;
        if (app.Adventure.Hero?.Get<Hero>() is not { } hero)
        {
            return;
        }

        node["Hearts"].Get<TextureRect>().Count = app.Progress.MostHearts;
        node["Hearts/Full"].Get<TextureRect>().Count = hero.Hearts;
        node["Shards"].Get<TextureRect>().Count = app.Rules.Shards;
        node["Shards/Found"].Get<TextureRect>().Count = app.Progress.Shards;
        node["Gems/Count"].Get<Label>().Value = app.Progress.Gems;
        Fade(node["Title"], (hud._titleLeft -= app.Time.Delta) > 0);
        Fade(node["News"], (hud._newsLeft -= app.Time.Delta) > 0);
        Fade(node["Blackout"], hero is { Doing: Doing.Down, Clock: > HeroHealth.DownSeconds / 2 });
        ShowHint(node["Hint"], hero.Doing == Doing.Cheering ? "" : Hint.Nearest(app));

        var king = app.Tree.With<King>().First?.Get<King>();
        node["King/Health"].Get<ProgressBar>().Value = 1 - ((float?)king?.Wounds / king?.Health) ?? 0;
        Fade(node["King"], king is { Stage: not KingStage.Waiting });
    }

    private static void ShowHint(Node panel, string text)
    {
        if (text.Length > 0 && (text != panel.Get<Label>().Text || !panel.IsVisible))
        {
            panel.Get<Label>().Text = text;
            panel.App.Cues.Play("Talk", panel.App.Adventure.HeroPosition);
        }

        Fade(panel, text.Length > 0);
    }

    private static void Fade(Node control, bool isShown)
    {
        ref var color = ref control.Get<CanvasItem>().Tint;
        color = color with { A = Motion.Approach(color.A, isShown ? 1 : 0, FadeSpeed * control.App.Time.Delta) };
        control.Show(color.A > 0);
    }
}
