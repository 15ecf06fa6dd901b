namespace RetroEngine.Cli.Tests;

/// <summary>Wins a template's game with the controls alone.</summary>
internal static class TemplateBot
{
    private static readonly (float X, bool Jump)[] Meadow =
    [
        (88, false), (88, true), (106, false), (165, true), (168, true), (236, false), (296, true), (280, true),
        (280, true), (344, false), (344, true), (376, false), (400, true), (426, false), (472, true), (472, true),
        (520, false), (520, true), (538, false), (590, true), (616, true),
    ];

    private static readonly (float X, float Z, bool Jump)[] Island =
    [
        (1.2f, 1.5f, false), (2.5f, 1, false), (2.5f, -1, true), (3.3f, -3.3f, true), (1, -4.8f, true),
        (-3, -1, false), (-7.2f, -2.2f, false), (-9.8f, -3, true), (-12.2f, -5.2f, true),
    ];

    public static void WinAndPlayAgain(DiskGame game)
    {
        int coins = game.App.Tree.InGroup("coins").Count;
        bool isFlat = game["Hero"].Has<Transform2D>();
        game.Tick(10);
        foreach (var (x, z, jump) in isFlat ? Meadow.Select(step => (step.X, 0f, step.Jump)) : Island)
        {
            game.Hold("jump", jump ? 1 : 0);
            game.Tick();
            game.TickUntil(() => isFlat ? Run(game, x) : Walk(game, x, z), $"reached {x}, {z}");
            game.Hold("jump", 0);
            game.Tick(2);
        }

        Assert.Empty(game.App.Tree.InGroup("coins").ToList());
        game.TickUntil(() => game["Hud/Won"].Get<Modal>().Open, "won");
        game.Tick(5);
        game.Hold("ui_accept", 1);
        game.Tick(2);
        game.Hold("ui_accept", 0);
        game.TickUntil(() => game.App.Tree.InGroup("coins").Count == coins && !game.App.Tree.IsPaused, "began again");

        // Running off the edge leads back to the start.
        var start = game["Hero"].GlobalPosition2D.X + game["Hero"].GlobalPosition3D.X;
        game.Steer("left", "right", -1);
        game.Tick(20);
        game.TickUntil(() => game["Hero"].GlobalPosition2D.X + game["Hero"].GlobalPosition3D.X == start, "came back");
        Assert.Equal("", game.Log);
    }

    private static bool Run(DiskGame game, float x)
    {
        float way = x - game["Hero"].GlobalPosition2D.X;
        game.Steer("left", "right", Math.Abs(way) < 3 ? 0 : way / 8);
        return Math.Abs(way) < 3 && game["Hero"].Get<CharacterBody2D>().IsOnFloor || game.App.Tree.IsPaused;
    }

    private static bool Walk(DiskGame game, float x, float z)
    {
        var way = new Vector2(x - game["Hero"].GlobalPosition3D.X, z - game["Hero"].GlobalPosition3D.Z);
        var push = way.Length() < 0.2f ? Vector2.Zero : Vector2.Normalize(way);
        game.Steer("left", "right", push.X);
        game.Steer("forward", "back", push.Y);
        return push == Vector2.Zero && game["Hero"].Get<CharacterBody3D>().IsOnFloor || game.App.Tree.IsPaused;
    }
}
