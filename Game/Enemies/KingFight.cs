namespace Mirrorkeep;

/// <summary>Plays the <see cref="King"/>.</summary>
internal static class KingFight
{
    private const float WakeDistance = 6.5f;
    private const float PoundSeconds = 1.9f;
    private const float PoundHeight = 3;
    private const float SpreadSeconds = 1.2f;
    private const float WindUpSeconds = 0.6f;
    private const float ReelSeconds = 1.3f;

    public static void Update(Node node, ref King king)
    {
        king.Clock += node.App.Time.Delta * node.App.Rules.EnemySpeed;
        switch (king.Stage)
        {
            case KingStage.Waiting:
                Wait(node, ref king);
                break;
            case KingStage.Pounding:
                Pound(node, ref king);
                break;
            case KingStage.Circling:
                Circle(node, ref king);
                break;
            default:
                Reel(node, ref king);
                break;
        }

        // A hero who is beaten starts the round again, but the king keeps his wounds.
        if (node.App.Adventure.Hero?.Get<Hero>().Doing == Doing.Down && king.Stage != KingStage.Reeling)
        {
            king.Begin(KingStage.Waiting);
        }
    }

    /// <summary>A blow on the king wounds him. One on a double only makes him start the round again.</summary>
    public static void Strike(Node node, Node figure)
    {
        ref var king = ref node.Get<King>();
        if (king.Stage != KingStage.Circling || king.Clock < SpreadSeconds)
        {
            return;
        }

        bool isTrue = figure.Get<Appearance>().Reflection;
        king.Wounds += isTrue ? 1 : 0;
        king.Begin(isTrue ? KingStage.Reeling : KingStage.Pounding);
        figure.PlayCue(isTrue ? "KingHurt" : "Shatter");
        if (!isTrue)
        {
            Hud.Announce(node.App, "news.double");
        }
    }

    private static void Wait(Node node, ref King king)
    {
        Alone(node, king, "float").Get<Transform3D>().Position = Vector3.Zero;
        if (Length(node.ToHero) < WakeDistance)
        {
            king.Begin(KingStage.Pounding);
            node.PlayCue("Roar");
            Hud.ShowTitle(node.App, "king.name");
            if (king.Music is { } music)
            {
                node.App.Audio.PlayMusic(music.Path, fade: 0.5f);
            }
        }
    }

    private static void Pound(Node node, ref King king)
    {
        float share = (king.Clock / PoundSeconds) - king.Attacks;
        ref var position = ref Alone(node, king, "cast").Get<Transform3D>().Position;
        position = Motion.Approach(Motion.Level(position), Vector3.Zero, 7 * node.App.Time.Delta);
        position.Y = PoundHeight * (Motion.Smooth(share / 0.6f) - Motion.Smooth((share - 0.88f) / 0.12f));
        if (share < 1)
        {
            return;
        }

        node.PlayCue("Slam");
        if (king.Wave is { } wave)
        {
            node.Spawn(wave);
        }

        if (++king.Attacks > king.Wounds / 2)
        {
            king.Begin(KingStage.Circling);
            king.TrueFigure = node.App.Random.NextInt(FigureCount(node, king));
            king.Turn = node.App.Random.NextFloat(0, 360);
        }
    }

    private static void Circle(Node node, ref King king)
    {
        int count = FigureCount(node, king);
        float untilBolt = SpreadSeconds + ((king.Attacks + 1) * king.BoltSeconds) - king.Clock;
        int thrower = king.Attacks % count;
        king.Turn += (king.Wounds % 2 == 0 ? 1 : -1) * (10 + (king.Wounds * 7)) * node.App.Time.Delta;
        int index = 0;
        foreach (var figure in node["Figures"].Children)
        {
            var outward = Motion.Heading(king.Turn + (360f * index / count));
            figure.Get<Transform3D>().Position = outward * king.Radius * Motion.Smooth(king.Clock / SpreadSeconds);
            bool isThrowing = index == thrower && untilBolt < WindUpSeconds;
            Pose(figure, index < count, index == king.TrueFigure, isThrowing ? "cast" : "float");
            if (isThrowing && untilBolt <= 0)
            {
                king.Attacks++;
                Throw(node, king, figure);
            }

            index++;
        }
    }

    private static void Reel(Node node, ref King king)
    {
        var figure = Alone(node, king, "reel");
        if (king.Clock < ReelSeconds)
        {
            return;
        }

        king.Begin(KingStage.Pounding);
        if (king.Wounds >= king.Health)
        {
            figure.PlayCue("KingFalls");
            node.App.Audio.StopMusic(fade: 2);
            node.QueueFree();
        }
    }

    private static void Throw(Node node, in King king, Node figure)
    {
        if (king.Bolt is { } scene)
        {
            var bolt = node.Spawn(scene);
            bolt.GlobalPosition3D = figure.GlobalPosition3D + (Vector3.UnitY * 0.5f);
            bolt.GetOrAdd<Bolt>().Velocity = Normalize(Motion.Level(figure.ToHero)) * king.BoltSpeed;
            figure.PlayCue("Bolt");
        }
    }

    private static int FigureCount(Node node, in King king) =>
        Math.Min(king.Wounds + 2, node["Figures"].Children.Count);

    /// <summary>Hides the doubles, and returns the king's own figure.</summary>
    private static Node Alone(Node node, in King king, string clip)
    {
        var (own, index) = (node, 0);
        foreach (var figure in node["Figures"].Children)
        {
            bool isTrue = index++ == king.TrueFigure;
            own = isTrue ? figure : own;
            Pose(figure, isTrue, isTrue, clip);
        }

        return own;
    }

    private static void Pose(Node figure, bool isShown, bool isTrue, string clip)
    {
        ref var appearance = ref figure.Get<Appearance>();
        appearance.Reflection = appearance.Shadow = isTrue;
        figure.Get<AnimationPlayer>().Clip = isShown ? clip : "";
        figure.Face(figure.ToHero, 200);
        figure.Show(isShown);
    }
}
