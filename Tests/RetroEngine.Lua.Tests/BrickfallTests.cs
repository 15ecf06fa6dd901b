namespace RetroEngine.Lua.Tests;

public sealed class BrickfallTests : IDisposable
{
    private const string Title = "title.scene.toml";

    private readonly TempFolder _user = new();
    private readonly StringWriter _log = new();

    // The real walls take a bot eight minutes, so an installed mod makes them small.
    public BrickfallTests()
    {
        _user.Write("mods/short/mod.toml", "id = 'short'\nversion = '1.0.0'");
        _user.Write("mods/short/levels/1-rainbow.patch.toml", "rows = ['.....WW.....']");
        _user.Write("mods/short/levels/2-visitor.patch.toml", "rows = ['......s.....']");
        _user.Write("mods/short/levels/3-keep.patch.toml", "rows = ['.....b......']");
    }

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
        Assert.Equal(210, later.Tree.Scene["Best"].Get<Label>().Value);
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
        app.Mods.Load([]);
        app.Start();
        return app;
    }

    /// <summary>Plays from the title back to the title, and gives the last message.</summary>
    private static string Play(App app, bool followsBall)
    {
        const int MaxTicks = 20_000;
        string message = "";
        app.Tick();
        app.Input.Send(InputEvent.Action("ui_accept", 1));
        while (app.Time.Ticks < MaxTicks && (message == "" || app.Tree.ScenePath != Title))
        {
            app.Tick();
            message = app.Tree.Find("Message")?.Get<Label>().Text ?? message;
            app.Input.Send(InputEvent.Action("launch", app.Time.Ticks % 2));
            if (followsBall && app.Tree.InGroup("balls").First is { } ball && app.Tree.Find("Paddle") is { } paddle)
            {
                // A ball that lands a pixel off the paddle's middle leaves three degrees off the vertical.
                float sideways =
                    (app.Tree.InGroup("bricks").First ?? ball).GlobalPosition2D.X - ball.GlobalPosition2D.X;
                float offset = -sideways / 10;
                float gap = ball.GlobalPosition2D.X + offset - paddle.GlobalPosition2D.X;
                app.Input.Send(InputEvent.Action("left", gap < -2 ? 1 : 0));
                app.Input.Send(InputEvent.Action("right", gap > 2 ? 1 : 0));
            }
        }

        return message;
    }
}
