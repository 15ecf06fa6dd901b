namespace Mirrorkeep.Tests;

/// <summary>Plays the hero with a pad. It reads the scene as a player would see it, and never changes it.</summary>
internal sealed class Pilot(App app)
{
    private const int MaxWaitTicks = 1500;

    private readonly Gamepad _pad = new(app);

    public App App => app;

    public Vector3 Feet => Hero.GlobalPosition3D;

    private Node Hero => app.Adventure.Hero ?? throw Stuck("there is no hero");

    private CharacterBody3D Body => Hero.Get<CharacterBody3D>();

    public Node this[string path] => app.Tree.Scene[path];

    public void Wait(float seconds)
    {
        _pad.Steer(Vector3.Zero);
        for (int i = 0; i < seconds * GameTime.TicksPerSecond; i++)
        {
            Tick();
        }
    }

    public void Until(Func<bool> isDone) => Until(isDone, () => _pad.Steer(Vector3.Zero));

    public void Until(Func<bool> isDone, Action act)
    {
        for (int i = 0; !isDone(); i++)
        {
            if (i > MaxWaitTicks)
            {
                throw Stuck("it ran out of patience");
            }

            act();
            Tick();
        }
    }

    public void Press(PadButton button)
    {
        _pad.Hold(button, true);
        app.Tick();
        _pad.Hold(button, false);
        app.Tick();
    }

    public void Walk(params (float X, float Z)[] path)
    {
        foreach (var (x, z) in path)
        {
            var goal = new Vector3(x, 0, z);
            Until(() => Length((goal - Feet).Horizontal) < 0.35f, () => Head(goal));
        }
    }

    /// <summary>Walks at a node until it is within some distance, or gone.</summary>
    public void Approach(string path, float distance = 0.5f)
    {
        if (app.Tree.Find(path) is { } node)
        {
            Until(() => !node.IsAlive || Length(node.ToHero.Horizontal) < distance, () => Head(node.GlobalPosition3D));
        }
    }

    public void Light(string path)
    {
        Approach(path, 1.7f);
        Until(() => this[path].Get<Switch>().IsOn, () =>
        {
            _pad.Steer(Vector3.Zero);
            _pad.Mash(PadButton.West, true);
        });
    }

    /// <summary>Walks into a door, and waits for the scene beyond it.</summary>
    public void Enter(string portal)
    {
        string? scene = app.Tree.ScenePath;
        var goal = this[portal].GlobalPosition3D;
        Until(() => app.Tree.ScenePath != scene, () => Head(goal));
        Wait(1);
    }

    /// <summary>Gets behind a block and pushes it some steps along x or z.</summary>
    public void Push(string path, int stepsX, int stepsZ)
    {
        var move = new Vector3(stepsX, 0, stepsZ) * this[path].Get<PushBlock>().Step;
        var start = this[path].GlobalPosition3D;
        var way = Normalize(move);
        var behind = start - (way * 1.9f);
        var side = (Feet - behind).Horizontal - (way * Dot(Feet - behind, way));
        if (Dot(Feet - start, way) > -1.4f)
        {
            var corner = behind + (Normalize(side) * 1.9f);
            Walk((corner.X, corner.Z));
        }

        Walk((behind.X, behind.Z));
        Until(
            () => Length(this[path].GlobalPosition3D - start - move) < 0.5f,
            () => Head(this[path].GlobalPosition3D + (way * 3)));
        Wait(0.3f);
    }

    /// <summary>Jumps on to each platform in turn, waiting for those that move to come near.</summary>
    public void Hop(string group, params string[] names)
    {
        Node? ride = null;
        foreach (string name in names)
        {
            var node = this[$"{group}/{name}"];
            if (node.Has<Shuttle>() || ride is not null)
            {
                WaitFor(node, ride);
            }

            ride = node.Has<Shuttle>() ? node : null;
            Hop(() => node.GlobalPosition3D + (node.Has<Spring>() ? Vector3.UnitY * 0.85f : Vector3.Zero));
        }
    }

    public void Hop(float x, float y, float z) => Hop(() => new Vector3(x, y, z));

    /// <summary>Runs at the one figure that has a reflection, and jumps the king's waves.</summary>
    public void Fight(string path)
    {
        var node = this[path];
        while (node.IsAlive)
        {
            int wounds = node.Get<King>().Wounds;
            Until(() => !node.IsAlive || node.Get<King>().Wounds > wounds, () => Duel(node));
        }
    }

    private void Duel(Node node)
    {
        var king = node.Get<King>();
        var figure = node[$"Figures/Figure{king.TrueFigure + 1}"];
        bool isOpen = king is { Stage: KingStage.Circling, Clock: > 2.6f };
        var post = node.GlobalPosition3D + (Vector3.UnitZ * (king.Stage == KingStage.Waiting ? 3 : 5.5f));
        Head(isOpen ? figure.GlobalPosition3D : post);
        if (isOpen && Length(figure.ToHero) < 1.8f)
        {
            _pad.Mash(PadButton.West, true);
        }

        bool isWaveNear = app.Tree.With<Shockwave>().ToList()
            .Exists(wave => Length(wave.ToHero) - wave.Get<Transform3D>().Scale.X is > 0 and < 1.8f);
        _pad.Hold(PadButton.South, isWaveNear || (!Body.IsOnFloor && Body.Velocity.Y > 0));
    }

    private void WaitFor(Node platform, Node? ride)
    {
        var before = Vector3.Zero;
        Until(IsNear, () => Head(ride?.GlobalPosition3D ?? Feet));

        bool IsNear()
        {
            var gap = -platform.ToHero;
            bool isClosing = Length(gap) < Length(before) - 0.001f && Length(gap - before) < 0.035f;
            before = gap;
            return isClosing && Length(gap) < 5.9f && Math.Abs(gap.Y) < 0.7f;
        }
    }

    private void Hop(Func<Vector3> goal)
    {
        bool hasLeft = !Body.IsOnFloor;
        Until(() => Body.IsOnFloor && Length(goal() - Feet) < (hasLeft ? 1.35f : 0.6f), () =>
        {
            var gap = goal() - Feet;
            var ahead = Feet + (Normalize(gap.Horizontal) * 0.3f) + (Vector3.UnitY * 0.5f);
            float distance = Length(gap.Horizontal);
            bool isAtEdge = !app.Physics3D.CastRay(ahead, ahead - Vector3.UnitY, out _, Layers.Solid);
            hasLeft |= !Body.IsOnFloor;
            Head(goal());
            if (Body.IsOnFloor)
            {
                _pad.Mash(PadButton.South, isAtEdge || (gap.Y > 0.4f && distance < 3.4f));
            }
            else if (Body.Velocity.Y < -3 && distance > 2.4f && gap.Y > -1)
            {
                _pad.Mash(PadButton.West, true);
            }
        });
        _pad.Hold(PadButton.South, false);
    }

    // It eases off as it gathers speed, so that it does not overshoot.
    private void Head(Vector3 goal) =>
        _pad.Steer(((goal - Feet).Horizontal * 1.6f) - (Body.Velocity.Horizontal * 0.08f));

    private void Tick()
    {
        if (app.Adventure.Hero is not null && app.Tree.With<Target>().ToList().Exists(IsEnemyInReach))
        {
            _pad.Hold(PadButton.West, true);
        }

        app.Tick();
        _pad.Hold(PadButton.West, false);
        if (app.Adventure.Hero?.Get<Hero>().Doing == Doing.Down)
        {
            throw Stuck("the hero fell");
        }
    }

    private bool IsEnemyInReach(Node node) => node.Has<Hazard>() && Distance(node.GlobalPosition3D, Feet) < 1.9f;

    private InvalidOperationException Stuck(string why) =>
        new($"the bot is stuck in {app.Tree.ScenePath} at {app.Adventure.Hero?.GlobalPosition3D}: {why}");
}
