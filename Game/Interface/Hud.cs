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

    /// <summary>Shows a text in large letters, with a number for its {value}.</summary>
    internal static void ShowTitle(App app, string text, int value = 0)
    {
        if (app.Tree.With<Hud>().First is { } node)
        {
            ref var label = ref node["Title/Text"].Get<Label>();
            label.Text = text;
            label.Value = value;
            ref var hud = ref node.Get<Hud>();
            hud._titleLeft = text.Length > 0 ? hud.Seconds : 0;
        }
    }

    /// <summary>Shows a line of news.</summary>
    internal static void Announce(App app, string text)
    {
        if (app.Tree.With<Hud>().First is { } node)
        {
            node["News"].Get<Label>().Text = text;
            ref var hud = ref node.Get<Hud>();
            hud._newsLeft = hud.Seconds;
        }
    }

    internal static void Update(Node node, ref Hud hud)
    {
        var app = node.App;
        if (app.Adventure.Hero?.Get<Hero>() is not { } hero)
        {
            return;
        }

        hud._titleLeft -= app.Time.Delta;
        hud._newsLeft -= app.Time.Delta;
        Fade(node["Title"], hud._titleLeft > 0);
        Fade(node["News"], hud._newsLeft > 0);
        Fade(node["Blackout"], hero is { Doing: Doing.Down, Clock: > HeroHealth.DownSeconds / 2 });
        ShowCounts(node, hero);
        ShowHint(node["Hint"], hero.Doing == Doing.Cheering ? "" : Hint.Nearest(app));
        ShowKing(node["King"], app.Tree.With<King>().First?.Get<King>());
    }

    private static void ShowCounts(Node node, in Hero hero)
    {
        var progress = node.App.Progress;
        node["Hearts"].Get<TextureRect>().Count = progress.MaxHearts;
        node["Hearts/Full"].Get<TextureRect>().Count = hero.Hearts;
        node["Shards"].Get<TextureRect>().Count = node.App.Rules.Shards;
        node["Shards/Found"].Get<TextureRect>().Count = progress.Shards;
        node["Gems/Count"].Get<Label>().Value = progress.Gems;
    }

    // The old words stay while the panel fades away.
    private static void ShowHint(Node panel, string text)
    {
        bool hasText = text.Length > 0;
        if (hasText && (text != panel.Get<Label>().Text || !panel.IsVisible))
        {
            panel.Get<Label>().Text = text;
            Cue.Play(panel.App, "Talk", panel.App.Adventure.HeroPosition);
        }

        Fade(panel, hasText);
    }

    private static void ShowKing(Node panel, King? king)
    {
        panel["Health"].Get<ProgressBar>().Value = king?.ShareOfHealthLeft ?? 0;
        Fade(panel, king is { Stage: not KingStage.Waiting });
    }

    private static void Fade(Node control, bool isShown)
    {
        ref var tint = ref control.Get<CanvasItem>().Tint;
        tint = tint with { A = MoveToward(tint.A, isShown ? 1 : 0, FadeSpeed * control.App.Time.Delta) };
        control.SetVisible(tint.A > 0);
    }
}
