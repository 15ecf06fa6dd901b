namespace Mirrorkeep;

/// <summary>Plays the <see cref="King"/>.</summary>
internal static class KingFight
{
    private const float WakeDistance = 6.5f;
    private const float GatherSpeed = 7;
    private const float PoundSeconds = 1.9f;
    private const float PoundHeight = 3;
    private const float SpreadSeconds = 1.2f;
    private const float CircleDegreesPerSecond = 10;
    private const float CircleDegreesPerWound = 7;
    private const float WindUpSeconds = 0.6f;
    private const float BoltHeight = 0.5f;
    private const float ReelSeconds = 1.3f;
    private const float TurnSpeed = 200;

    // The shares of a pound in which he rises and drops. Between them he hangs, as a warning.
    private const float RiseShare = 0.6f;
    private const float DropShare = 0.12f;

    public static void Update(Node node, ref King king)
    {
        king.Clock += node.App.EnemyDelta;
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
            case KingStage.Reeling:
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

        if (figure.Get<Appearance>().Reflection)
        {
            king.Wounds++;
            king.Begin(KingStage.Reeling);
            figure.PlayCue("KingHurt");
        }
        else
        {
            king.Begin(KingStage.Pounding);
            figure.PlayCue("Shatter");
            Hud.Announce(node.App, "news.double");
        }
    }

    private static void Wait(Node node, ref King king)
    {
        var figure = PoseAlone(node, king, "float");
        figure.Get<Transform3D>().Position = Vector3.Zero;
        if (Length(node.ToHero) >= WakeDistance)
        {
            return;
        }

        king.Begin(KingStage.Pounding);
        node.PlayCue("Roar");
        Hud.ShowTitle(node.App, "king.name");
        if (king.Music is { } music)
        {
            node.App.Audio.PlayMusic(music.Path, fade: 0.5f);
        }
    }

    private static void Pound(Node node, ref King king)
    {
        float share = (king.Clock / PoundSeconds) - king.Attacks;
        float risen = Motion.SmoothStep(share / RiseShare);
        float dropped = Motion.SmoothStep((share - (1 - DropShare)) / DropShare);
        var figure = PoseAlone(node, king, "cast");
        ref var position = ref figure.Get<Transform3D>().Position;
        position = MoveToward(position.Horizontal, Vector3.Zero, GatherSpeed * node.App.Time.Delta);
        position.Y = PoundHeight * (risen - dropped);
        if (share < 1)
        {
            return;
        }

        // Every second wound adds a pound to the round.
        king.Attacks++;
        if (king.Attacks > king.Wounds / 2)
        {
            king.Begin(KingStage.Circling);
            king.TrueFigure = node.App.Random.NextInt(FigureCount(node, king));
            king.Turn = node.App.Random.NextFloat(0, 360);
        }

        node.PlayCue("Slam");
        if (king.Wave is { } wave)
        {
            node.Spawn(wave);
        }
    }

    // Each wound speeds the ring up and turns it round. The figures take turns to throw.
    private static void Circle(Node node, ref King king)
    {
        int direction = king.Wounds % 2 == 0 ? 1 : -1;
        float speed = CircleDegreesPerSecond + (king.Wounds * CircleDegreesPerWound);
        king.Turn += direction * speed * node.App.Time.Delta;

        int count = FigureCount(node, king);
        int thrower = king.Attacks % count;
        float untilBolt = SpreadSeconds + ((king.Attacks + 1) * king.BoltSeconds) - king.Clock;
        float spread = Motion.SmoothStep(king.Clock / SpreadSeconds);
        int index = 0;
        foreach (var figure in node["Figures"].Children)
        {
            var outward = Motion.Heading(king.Turn + (360f * index / count));
            figure.Get<Transform3D>().Position = outward * king.Radius * spread;
            bool isThrowing = index == thrower && untilBolt < WindUpSeconds;
            Pose(figure, isThrowing ? "cast" : "float", isShown: index < count, isTrue: index == king.TrueFigure);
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
        var figure = PoseAlone(node, king, "reel");
        if (king.Clock < ReelSeconds)
        {
            return;
        }

        king.Begin(KingStage.Pounding);
        if (king.Wounds >= king.Health)
        {
            figure.PlayCue("KingFalls");
            node.App.Audio.StopMusic(fade: 2);
            node.App.Progress.Mark(node);
            node.App.Progress.Save();
            node.QueueFree();
        }
    }

    private static void Throw(Node node, in King king, Node figure)
    {
        if (king.Bolt is { } scene)
        {
            var bolt = node.Spawn(scene);
            bolt.GlobalPosition3D = figure.GlobalPosition3D + (Vector3.UnitY * BoltHeight);
            bolt.GetOrAdd<Bolt>().Velocity = Normalize(figure.ToHero.Horizontal) * king.BoltSpeed;
            figure.PlayCue("Bolt");
        }
    }

    // He has one double at first, and another for each wound.
    private static int FigureCount(Node node, in King king) =>
        Math.Min(king.Wounds + 2, node["Figures"].Children.Count);

    /// <summary>Hides the doubles, and returns the king's own figure.</summary>
    private static Node PoseAlone(Node node, in King king, string clip)
    {
        var ownFigure = node;
        int index = 0;
        foreach (var figure in node["Figures"].Children)
        {
            bool isTrue = index == king.TrueFigure;
            Pose(figure, clip, isShown: isTrue, isTrue);
            if (isTrue)
            {
                ownFigure = figure;
            }

            index++;
        }

        return ownFigure;
    }

    private static void Pose(Node figure, string clip, bool isShown, bool isTrue)
    {
        ref var appearance = ref figure.Get<Appearance>();
        appearance.Reflection = isTrue;
        appearance.Shadow = isTrue;
        figure.Get<AnimationPlayer>().Clip = isShown ? clip : "";
        figure.Face(figure.ToHero, TurnSpeed);
        figure.SetVisible(isShown);
    }
}
