using RetroEngine.Testing;

namespace RetroEngine.Lua.Tests;

public sealed class BrickfallTests : IDisposable
{
    private const string Title = "title.scene.toml";

    private readonly TempFolder _user = new();
    private readonly StringWriter _log = new();

    public void Dispose()
    {
        _user.Dispose();
        _log.Dispose();
    }

    [Fact]
    public void A_bot_wins_the_game_through_input_alone_and_the_record_is_kept_and_the_run_replays()
    {
        using var app = Open();
        app.Replays.RecordsChecksums = true;

        string lastWords = Play(app, followsBall: true);

        using var later = Open();
        using var replayed = Open(app.Replays.Recording);
        while (!replayed.IsQuitting)
        {
            replayed.Tick();
        }

        Assert.Equal("Every wall is down!\nA new record", lastWords);
        Assert.True(later.Tree.Scene["Best"].Get<Label>().Value > 4000);
        Assert.Equal(app.StateHash(), replayed.StateHash());
        Assert.Equal("", _log.ToString());
    }

    [Fact]
    public void A_player_who_never_moves_loses()
    {
        using var app = Open();

        Assert.StartsWith("Game over", Play(app, followsBall: false));
    }

    private App Open(Replay? replay = null)
    {
        var options = new AppOptions
        {
            Content = new FolderSource(Repository.PathOf("Content/Examples/brickfall")),
            UserFolder = _user.Root,
            Threads = 1,
            Log = _log,
        };
        var app = new App(replay?.Configure(options) ?? options).AddPlugin(new LuaPlugin());
        app.Start();
        return app;
    }

    /// <summary>Plays from the title back to the title, and gives the last message.</summary>
    private static string Play(App app, bool followsBall)
    {
        const int MostTicks = 60_000;
        string message = "";
        app.Tick();
        app.Input.Send(InputEvent.Action("ui_accept", 1));
        while (app.Time.Ticks < MostTicks && (message == "" || app.Tree.ScenePath != Title))
        {
            app.Tick();
            message = app.Tree.Find("Message")?.Get<Label>().Text ?? message;
            app.Input.Send(InputEvent.Action("launch", app.Time.Ticks % 2));
            if (followsBall && app.Tree.InGroup("balls").First is { } ball && app.Tree.Find("Paddle") is { } paddle)
            {
                // Meeting the ball off centre, by a changing amount, sends it everywhere in time.
                float offset = (app.Time.Ticks / 200 % 5 * 5) - 10;
                float gap = ball.GlobalPosition2D.X + offset - paddle.GlobalPosition2D.X;
                app.Input.Send(InputEvent.Action("left", gap < -2 ? 1 : 0));
                app.Input.Send(InputEvent.Action("right", gap > 2 ? 1 : 0));
            }
        }

        Console.WriteLine($"DEBUG {app.Time.Ticks} {app.Tree.InGroup("bricks").Count} {app.Tree.InGroup("balls").First?.GlobalPosition2D} {app.Log}");
        return message;
    }
}
