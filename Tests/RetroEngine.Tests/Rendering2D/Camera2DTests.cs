using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class Camera2DTests
{
    private const string Sprite = "Sprite2D = { texture = \"quad.png\" }";

    [Theory]
    [InlineData("", "", ".... .rg. .bw. ....")]
    [InlineData("", "zoom = 2", "rrgg rrgg bbww bbww")]
    [InlineData("", "offset = [1, 0]", ".... rg.. bw.. ....")]
    [InlineData("", "enabled = false", ".... .... .... ....")]
    [InlineData("", "limits = [99, 49, 50, 50]", "rg.. bw.. .... ....")]
    [InlineData("", "limits = [0, 0, 101, 51]", ".... .... ..rg ..bw")]
    [InlineData("", "limits = [100, 50, 2, 2]", "rg.. bw.. .... ....")]
    [InlineData(", rotation = 90", "", ".... .rg. .bw. ....")]
    [InlineData(", rotation = 90", "rotates = true", ".... .gw. .rb. ....")]
    public void A_camera_centres_the_view_as_its_fields_say(string transform, string camera, string expected)
    {
        using var game = Game(
            4,
            4,
            $"S | {At(100, 50)} | {Sprite}",
            $"C | Transform2D = {{ position = [100, 50]{transform} }} | Camera2D = {{ {camera} }}");
        Assert.Equal(expected, game.Letters());
        Assert.Equal(expected, game.Tick(2).Letters());
    }

    [Fact]
    public void Each_viewport_uses_its_camera_of_highest_priority()
    {
        using var game = Game(
            4,
            2,
            $"Left | {Sprite} | Camera2D = {{ viewport = [0, 0, 0.5, 1] }}",
            $"Idle | {At(500, 0)} | Camera2D = {{ viewport = [0.5, 0, 0.5, 1] }}",
            $"Right | {At(90, 0)} | {Block("#ff0", 30, 30)} "
                + "| Camera2D = { viewport = [0.5, 0, 0.5, 1], priority = 1 }");
        Assert.Equal("rgyy bwyy", game.Letters());
    }

    [Fact]
    public void Among_equals_the_first_in_the_tree_is_used_whatever_else_it_has()
    {
        using var game = Game(4, 4, $"A | {At(10, 0)} | Camera2D = {{}}", $"B | {At(90, 0)} | Camera2D = {{}}");
        game["A"].Set(new CanvasItem());
        Assert.Equal(10, game.App.View2D.Center.X);
    }

    [Fact]
    public void An_inset_lies_over_the_main_picture_which_gives_the_apps_view()
    {
        using var game = Game(
            4,
            1,
            $"Map | {At(90, 0)} | {Block("#ff0", 30, 30)} | Camera2D = {{ viewport = [0.75, 0, 0.25, 1] }}",
            $"Main | {Block("#f00", 30, 30)} | Camera2D = {{}}");
        Assert.Equal("rrry", game.Letters());
        Assert.Equal(0, game.App.View2D.Center.X);
    }

    [Fact]
    public void The_view_allows_for_where_its_viewport_lies_on_the_screen()
    {
        using var game = Game(40, 20, $"C | {At(100, 50)} | Camera2D = {{ viewport = [0.5, 0, 0.5, 1] }}").Start();
        Assert.Equal(new Vector2(100, 50), game.App.View2D.ToWorld(new Vector2(30, 10)));
        Assert.Equal(new Vector2(30, 10), game.App.View2D.ToScreen(new Vector2(100, 50)));
    }

    [Fact]
    public void The_view_is_that_of_a_world_which_covers_the_screen()
    {
        using var game = Game(4, 4, "Arcade | World2D = {}", $"Arcade/C | {At(90, 0)} | Camera2D = {{}}").Start();
        Assert.Equal(2, game.App.View2D.Center.X);
        game["Arcade"].Get<World2D>().OnScreen = true;
        Assert.Equal(90, game.App.View2D.Center.X);
    }

    [Theory]
    [InlineData(0.37f, 1)]
    [InlineData(1.3f, 1)]
    [InlineData(-0.71f, 1)]
    [InlineData(0.45f, 1.5f)]
    [InlineData(-0.1f, 3)]
    public void Under_a_smoothed_camera_a_31_pixel_sprite_does_not_jitter_and_still_things_keep_their_spacing(
        float speed,
        float zoom)
    {
        using var game = Game(
                400,
                1,
                $"A | {At(10.3f, 0)} | {Block("#f00")} | CanvasItem = {{ z_index = 1 }}",
                $"B | {At(27.8f, 0)} | {Block("#0f0")} | CanvasItem = {{ z_index = 1 }}",
                "Hero | Sprite2D = { texture = \"hero.png\" }",
                "Camera | Camera2D = { follow = \"../Hero\", smoothing = 9 }")
            .With("hero.png", Picture([.. Enumerable.Repeat("b" + new string('w', 30), 31)]));
        game["Camera"].Get<Camera2D>().Zoom = zoom;
        game.App.AddSystem(Phase.Update, _ => game["Hero"].Get<Transform2D>().Position.X += speed);
        List<(int Hero, int A, int B)> frames = [];
        for (int tick = 0; tick < 120; tick++)
        {
            game.Tick();
            foreach (string row in new[] { game.Letters(0.3f), game.Letters(0.7f), game.Letters() })
            {
                frames.Add((row.LastIndexOf('w'), row.IndexOf('r'), row.IndexOf('g')));
            }
        }

        Assert.DoesNotContain(frames, frame => frame.Hero < 0 || frame.A < 0);
        Assert.Single(frames.Select(frame => frame.B - frame.A).Distinct());
        Assert.All(
            frames.Zip(frames.Skip(1)),
            pair => Assert.True((pair.Second.A - pair.First.A) * speed <= 0, "the background stepped back"));
        Assert.Single(frames.TakeLast(75).Select(frame => frame.Hero).Distinct());
    }

    [Fact]
    public void A_smoothed_camera_lags_arrives_and_jumps_with_a_teleport()
    {
        using var game = Game(40, 40, "Hero | Camera2D = { smoothing = 6 }").Tick(2);
        game["Hero"].Get<Transform2D>().Position.X = 100;
        Assert.Equal(10, game.Tick().App.View2D.Center.X);
        Assert.Equal(100, game.Tick(120).App.View2D.Center.X);
        game.App.AddSystem(Phase.Update, _ =>
        {
            game["Hero"].Get<Transform2D>().Position.X = 900;
            game["Hero"].ResetInterpolation();
        });
        Assert.Equal(900, game.Tick().App.View2D.Center.X);
    }

    [Fact]
    public void A_camera_stands_still_while_its_target_is_in_the_dead_zone()
    {
        using var game = Game(40, 40, "Hero | Camera2D = { dead_zone = [20, 20] }").Tick(2);
        game["Hero"].Get<Transform2D>().Position = new Vector2(9.5f, -3);
        Assert.Equal(Vector2.Zero, game.Tick().App.View2D.Center);
        game["Hero"].Get<Transform2D>().Position.X = 25;
        Assert.Equal(new Vector2(15, 0), game.Tick().App.View2D.Center);
    }

    [Fact]
    public void A_shake_moves_the_view_dies_away_and_takes_no_random_numbers()
    {
        using var game = Game(40, 40, "C | Camera2D = {}");
        game["C"].Call("shake", 6);
        List<Vector2> centers = [.. Enumerable.Range(0, 30).Select(_ => game.Tick().App.View2D.Center)];
        Assert.True(centers.Distinct().Count() > 8);
        Assert.All(centers, center => Assert.InRange(Math.Max(Math.Abs(center.X), Math.Abs(center.Y)), 0, 6));
        Assert.Equal((Vector2.Zero, 0), (centers[^1], game.App.Random.State));
    }

    [Fact]
    public void The_view_converts_between_the_screen_and_the_world()
    {
        using var game = Game(40, 20, $"C | {At(100, 50)} | Camera2D = {{ zoom = 2 }}").Start();
        var view = game.App.View2D;
        Assert.Equal(new Vector2(90, 45), view.ToWorld(Vector2.Zero));
        Assert.Equal(new Vector2(22, 10), view.ToScreen(new Vector2(101, 50)));
        Assert.Equal(new Rect(90, 45, 20, 10), view.Bounds);
    }
}
