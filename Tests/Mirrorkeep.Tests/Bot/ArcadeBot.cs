namespace Mirrorkeep.Tests;

/// <summary>
/// Plays the arcade game with a player's buttons. It reads the level as it goes: it runs right, jumps at whatever is in
/// the way, and waits where it sees nowhere to land.
/// </summary>
internal sealed class ArcadeBot
{
    private const int Cell = 16;
    private const int FasterThanAJump = 400;
    private const int MaxTicks = 3 * 60 * 60;

    private readonly App _app;
    private readonly Node _wick;
    private readonly TileLayer _ground;
    private readonly TileLayer _hazards;
    private Func<float>? _landing;
    private (int Direction, bool Jump) _held;

    private ArcadeBot(App app)
    {
        var level = app.Tree.Scene["Level"];
        _app = app;
        _wick = level["Things/Wick"];
        _ground = level["Ground"].Tiles;
        _hazards = level["Hazards"].Tiles;
    }

    private Vector2 Position => _wick.GlobalPosition2D;

    private CharacterBody2D Body => _wick.Get<CharacterBody2D>();

    /// <summary>Plays from the title until the game lets him go, and returns the ticks that it took.</summary>
    public static int Play(App app)
    {
        var bot = new ArcadeBot(app);
        float door = app.Tree.Scene["Level/Things/Lighthouse"].GlobalPosition2D.X - 8;
        bool isOver = false;
        app.Tree.Root.Connect("arcade_left", _ => isOver = true, bot._wick);
        int tick = 0;
        while (!isOver)
        {
            if (tick == MaxTicks)
            {
                throw new InvalidOperationException($"the arcade's bot is stuck at {bot.Position}");
            }

            bool isAtPrompt = tick < 60 || bot.Position.X > door;
            bot.Hold(isAtPrompt ? (0, tick % 60 == 50) : bot.Decide());
            app.Tick();
            tick++;
        }

        bot.Hold((0, false));
        return tick;
    }

    private (int Direction, bool Jump) Decide()
    {
        if (!Body.IsOnFloor || Body.Velocity.Y < 0)
        {
            // A mushroom spoils the plan.
            _landing = Body.Velocity.Y < -FasterThanAJump ? null : _landing;
            return (Steer(), _held.Jump);
        }

        _landing = null;
        int column = (int)(Position.X + 7) / Cell;
        int row = (int)(Position.Y + 12) / Cell;
        bool isAtEdge = Ridden() is { } cloud
            ? Position.X > cloud.GlobalPosition2D.X + 8
            : !CanStand(column, row) && !IsSlope(column, row - 1) && !IsSlope(column, row) && !IsSlope(column, row + 1);
        if (!isAtEdge)
        {
            return (1, IsEnemyNear(38, above: 12) && !_held.Jump);
        }

        // A second jump needs the button to be let go first.
        _landing = _held.Jump || IsMothInTheWay() ? null : FindLanding(column, row);
        return _landing is null ? (0, false) : (1, true);
    }

    private int Steer()
    {
        if (_landing is null)
        {
            return 1;
        }

        float left = _landing() - Position.X - (Body.Velocity.X * 0.08f);
        return Math.Abs(left) < 3 ? 0 : Math.Sign(left);
    }

    private Func<float>? FindLanding(int column, int row) =>
        FindLedge(column, row, deepest: 1) ?? FindLedge(column, row, deepest: 7) ?? FindCloud();

    private Func<float>? FindLedge(int column, int row, int deepest)
    {
        for (int ahead = 0; ahead <= 3; ahead++)
        {
            for (int down = ahead < 3 ? -3 : -1; down <= deepest; down++)
            {
                if (CanStand(column + ahead, row + down))
                {
                    float middle = (column + ahead + 0.5f) * Cell;
                    return () => middle;
                }
            }
        }

        return null;
    }

    private Func<float>? FindCloud()
    {
        foreach (var cloud in _app.Tree.InGroup("wick_clouds"))
        {
            if (cloud.GlobalPosition2D - Position is { X: > 0 and < 50, Y: > -8 and < 40 })
            {
                return () => cloud.GlobalPosition2D.X;
            }
        }

        return null;
    }

    private Node? Ridden() => _wick.Find(Body.Floor) is { } floor && floor.IsInGroup("wick_clouds") ? floor : null;

    private bool IsSlope(int column, int row) => _ground.ClassAt(new(column, row)) == "slope";

    private bool CanStand(int column, int row) =>
        _ground.ClassAt(new(column, row)) is "solid" or "one_way"
        && _ground.ClassAt(new(column, row - 1)) != "solid"
        && _hazards.ClassAt(new(column, row - 1)) != "hazard";

    private bool IsEnemyNear(float reach, float above) => _app.Tree.InGroup("wick_enemies").ToList().Any(enemy =>
        enemy.GlobalPosition2D - Position is { X: > 0 } to && to.X < reach && to.Y > -above && to.Y < 12);

    private bool IsMothInTheWay() => IsEnemyNear(64, above: 56) && !IsEnemyNear(64, above: 24);

    private void Hold((int Direction, bool Jump) wanted)
    {
        Send("left", _held.Direction < 0, wanted.Direction < 0);
        Send("right", _held.Direction > 0, wanted.Direction > 0);
        Send("jump", _held.Jump, wanted.Jump);
        _held = wanted;
    }

    private void Send(string action, bool was, bool now)
    {
        if (was != now)
        {
            _app.Input.Send(InputEvent.Action(action, now ? 1 : 0));
        }
    }
}
