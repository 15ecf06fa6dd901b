using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class SpriteTests
{
    [Theory]
    [InlineData("", "", ".... .rg. .bw. ....")]
    [InlineData("", ", centered = false", ".... .... ..rg ..bw")]
    [InlineData("", ", offset = [-1, 0]", ".... rg.. bw.. ....")]
    [InlineData("", ", flip_h = true", ".... .gr. .wb. ....")]
    [InlineData("", ", flip_v = true", ".... .bw. .rg. ....")]
    [InlineData("", ", color = \"#ff0\"", ".... .rg. ..y. ....")]
    [InlineData("", ", region = [1, 0, 1, 2]", ".... ..g. ..w. ....")]
    [InlineData("", ", region = [0, 0, 4, 2]", ".... rgrg bwbw ....")]
    [InlineData("", ", hframes = 2, vframes = 2, frame = 2", ".... .... ..b. ....")]
    [InlineData("", ", hframes = 2, vframes = 2, frame = 5", ".... .... ..g. ....")]
    [InlineData(", scale = [2, 2]", "", "rrgg rrgg bbww bbww")]
    [InlineData(", scale = [-1, 1]", "", ".... .gr. .wb. ....")]
    [InlineData(", scale = [0, 1]", "", ".... .... .... ....")]
    [InlineData(", rotation = 90", "", ".... .br. .wg. ....")]
    [InlineData(", rotation = 180", "", ".... .wb. .gr. ....")]
    [InlineData(", rotation = 270, scale = [2, 2]", "", "ggww ggww rrbb rrbb")]
    public void A_sprite_is_drawn_as_its_fields_say(string transform, string sprite, string expected)
    {
        using var game = Game(
            4,
            4,
            $"S | Transform2D = {{ position = [2, 2]{transform} }} | Sprite2D = {{ texture = \"quad.png\"{sprite} }}");
        Assert.Equal(expected, game.Letters());
    }

    [Fact]
    public void A_sprite_turns_clockwise_by_any_angle()
    {
        using var game = Game(
            40,
            40,
            "S | Transform2D = { position = [20, 20], rotation = 45, scale = [10, 10] } "
                + "| Sprite2D = { texture = \"quad.png\" }");
        var picture = game.Draw();
        Assert.Equal(
            ["#ff0000", "#00ff00", "#ffffff", "#0000ff", "#000000"],
            new[] { (20, 9), (31, 20), (20, 31), (9, 20), (11, 11) }.Select(
                at => picture.At(at.Item1, at.Item2).ToString()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.5f)]
    public void An_odd_sprite_covers_whole_pixels(float place)
    {
        using var game = Game(4, 4, $"S | {At(place, place)} | Sprite2D = {{ texture = \"odd.png\" }}")
            .With("odd.png", Picture("rgb", "gbr", "brg"));
        Assert.Equal("rgb. gbr. brg. ....", game.Letters());
    }

    [Theory]
    [InlineData("alpha", "y", "ry")]
    [InlineData("additive", "b", "wb")]
    [InlineData("multiply", "y", "ry")]
    public void Blends_leave_clear_texels_alone(string blend, string under, string expected)
    {
        using var game = Game(
                2,
                1,
                "Under | Sprite2D = { texture = \"under.png\", centered = false }",
                $"Over | Sprite2D = {{ texture = \"over.png\", centered = false, blend = \"{blend}\" }}")
            .With("under.png", Picture(under + under))
            .With("over.png", Picture(blend == "additive" ? "y " : "r "));
        Assert.Equal(expected, game.Letters());
    }

    [Fact]
    public void A_moving_sprite_is_drawn_between_its_last_two_places()
    {
        using var game = Game(5, 1, $"S | {Block("#fff", 1, 1)}").Tick();
        game.App.AddSystem(Phase.Update, _ => game["S"].Get<Transform2D>().Position.X += 4);
        Assert.Equal("..w..", game.Tick().Letters(0.5f));
    }

    [Fact]
    public void Hidden_unseen_and_lost_sprites_make_no_quads()
    {
        const string Sprite = "Sprite2D = { texture = \"quad.png\" }";
        using var game = Game(
            4,
            4,
            $"Far | {At(500, 0)} | {Sprite}",
            "Off | Visibility = { visible = false }",
            $"Off/S | {Sprite}",
            $"Lost | {Sprite}");
        game["Lost"].Get<Transform2D>().Position.X = float.NaN;
        game.Draw();
        Assert.Equal(0, game.App.GetService<Renderer2D>().QuadCount);
    }

    [Theory]
    [InlineData(false, "rggggbbbbw")]
    [InlineData(true, "rgbgbgbgbw")]
    public void A_nine_patch_keeps_its_ends(bool tile, string expected)
    {
        using var game = Game(
            10,
            1,
            "P | NinePatch2D = { texture = \"strip.png\", margins = [1, 0, 1, 0], size = [10, 1] } | " + At(5, 0));
        game["P"].Get<NinePatch2D>().Tile = tile;
        Assert.Equal(expected, game.Letters());
    }

    [Theory]
    [InlineData("size = [5, 3], outline = \"#f00\"", "..... rrrrr rwwwr rrrrr .....")]
    [InlineData("shape = \"circle\", size = [5, 5]", ".www. wwwww wwwww wwwww .www.")]
    [InlineData("shape = \"line\", points = [[-2, -2], [2, 2]]", "w.... .w... ..w.. ...w. ....w")]
    [InlineData("shape = \"line\", line_width = 2, points = [[-1, 0], [2, 0]]", "..... wwwww wwwww ..... .....")]
    [InlineData(
        "shape = \"polygon\", points = [[-2, -2], [-1, -2], [-1, 1], [2, 1], [2, 2], [-2, 2]]",
        "w.... w.... w.... wwww. .....")]
    public void Shapes_have_sharp_pixels(string fields, string expected)
    {
        using var game = Game(5, 5, $"S | {At(2, 2)} | Shape2D = {{ {fields} }}");
        Assert.Equal(expected, game.Letters());
    }

    [Fact]
    public void A_steady_2D_frame_allocates_nothing()
    {
        using var game = Game(
            64,
            64,
            "Sky | Parallax2D = { repeat_size = [16, 0], autoscroll = [9, 0] } | Sprite2D = { texture = \"quad.png\" }",
            "Crowd | CanvasItem = { y_sort = true }",
            "Crowd/A | Sprite2D = { texture = \"strip.png\", hframes = 4 } | AnimatedSprite2D = {} | " + At(0, 9),
            "Crowd/B | Transform2D = { rotation = 30 } | Shape2D = { shape = \"circle\", outline = \"#f00\" } "
                + "| Label2D = { text = \"{value}\" }",
            "Camera | Camera2D = { follow = \"../Crowd/A\", smoothing = 5, shake = 3, shake_decay = 0 }");
        Assert.Equal(0, Allocations.Of(() =>
        {
            game["Crowd/A"].Get<Transform2D>().Position.X += 0.01f;
            game.App.Canvas.Text("hi", 0, 0, Color.White);
            game.Tick().App.Draw(0.5f);
        }));
    }
}
