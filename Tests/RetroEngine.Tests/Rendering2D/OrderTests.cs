using RetroEngine.Raster;
using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class OrderTests
{
    private static readonly string Red = Block("#f00", 40, 40);
    private static readonly string Green = Block("#0f0", 40, 40);
    private static readonly string Blue = Block("#00f", 40, 40);

    [Fact]
    public void Later_nodes_draw_over_earlier_ones_whatever_their_components()
    {
        using var game = Game(1, 1, "A | Sprite2D = { texture = \"quad.png\" }", $"A/Child | {Red}", $"B | {Green}");
        Assert.Equal("g", game.Letters());
        game["A"].Reparent(game.App.Tree.Scene);
        Assert.Equal("r", game.Letters());
        game["A/Child"].Free();
        Assert.Equal("w", game.Letters());
    }

    [Fact]
    public void Z_indices_add_up_and_layers_outrank_them()
    {
        using var game = Game(
            1,
            1,
            "A | CanvasItem = { z_index = 2 }",
            $"A/B | {Red} | CanvasItem = {{ z_index = -1 }}",
            $"C | {Green}");
        Assert.Equal("r", game.Letters());
        game["A/B"].Get<CanvasItem>().ZIndex = -3;
        Assert.Equal("g", game.Letters());
        game["A"].Set(new CanvasLayer());
        Assert.Equal("r", game.Letters());
    }

    [Fact]
    public void A_y_sort_draws_lower_children_later_each_with_its_descendants()
    {
        using var game = Game(
            1,
            1,
            "Y | CanvasItem = { y_sort = true }",
            $"Y/Near | {Red} | {At(0, 2)}",
            $"Y/Near/Hat | {Blue} | {At(0, -9)}",
            $"Y/Far | {Green} | {At(0, -1)}");
        Assert.Equal("b", game.Letters());
        game["Y/Near"].Set(new CanvasItem { YSort = true });
        Assert.Equal("r", game.Letters());
        game["Y/Far"].Get<Transform2D>().Position.Y = 3;
        Assert.Equal("g", game.Letters());
    }

    [Fact]
    public void The_sorter_agrees_with_a_stable_sort()
    {
        var random = new RandomSource(1);
        var items = Enumerable.Range(0, 2000)
            .Select(run => (Run: run, Z: random.NextInt(-2, 3), Y: random.NextInt(-40, 40) / 3f))
            .ToList();
        SortKey[] keys = [.. items.Select(item => new SortKey(SortKey.Depth(0, item.Z), 0, item.Run).AtHeight(item.Y))];
        new KeySorter().Sort(keys);
        Assert.Equal(
            items.OrderBy(item => item.Z).ThenBy(item => item.Y).Select(item => item.Run),
            keys.Select(key => key.Run));
    }

    [Fact]
    public void A_tint_multiplies_down_the_tree()
    {
        using var game = Game(
            1,
            1,
            "A | CanvasItem = { tint = \"#ff0\" }",
            $"A/B | CanvasItem = {{ tint = \"#0ff\" }} | {Block("#fff")}");
        Assert.Equal("g", game.Letters());
    }

    [Fact]
    public void A_layer_ignores_the_camera_and_its_moving_parent()
    {
        using var game = Game(
            3,
            1,
            $"Hero | {At(50, 70)} | Camera2D = {{ zoom = 3 }}",
            $"Hero/Hud | CanvasLayer = {{}} | {At(2, 0)} | {Block("#f00", 1, 1)}");
        Assert.Equal("..r", game.Letters());
    }

    [Fact]
    public void A_backdrop_lies_behind_the_3D_world_and_other_layers_before_it()
    {
        using var game = Game(
            9,
            9,
            $"Sky | CanvasLayer = {{ backdrop = true }} | {Blue}",
            "Eye | Camera3D = {} | Transform3D = { position = [0, 0, 2] }",
            "Box | Mesh3D = { shape = \"box\" } | Material = { color = \"#f00\", shading = \"unlit\" }",
            $"Dot | {At(4, 4)} | {Block("#0f0", 1, 1)}");
        Assert.Equal("bbrrgrrbb", game.Letters().Split(' ')[4]);
    }

    [Fact]
    public void Parallax_scrolls_by_its_share_and_repeats()
    {
        using var game = Game(
            8,
            1,
            $"Far | Parallax2D = {{ repeat_size = [4, 0], scroll_scale = [0.5, 1] }} | {Block("#fff", 1, 1)}",
            $"Camera | Camera2D = {{}} | {At(4, 0)}");
        Assert.Equal("w...w...", game.Letters());
        game["Camera"].Get<Transform2D>().Position.X += 802;
        Assert.Equal("...w...w", game.Letters());
        game["Far"].Get<Parallax2D>().Autoscroll.X = 60;
        Assert.Equal(".w...w..", game.Tick(2).Letters());
    }

    [Fact]
    public void A_parallax_layer_within_a_repeating_one_repeats_with_it()
    {
        using var game = Game(
            8,
            1,
            "Far | Parallax2D = { repeat_size = [4, 0], scroll_scale = [1, 1] }",
            $"Far/Inner | Parallax2D = {{ scroll_scale = [1, 1] }} | {Block("#fff", 1, 1)}",
            $"Camera | Camera2D = {{}} | {At(404, 0)}");
        Assert.Equal("w...w...", game.Letters());
    }

    [Fact]
    public void Copies_of_long_texts_meet_a_limit()
    {
        using var game = Game(
            64,
            64,
            "Far | Parallax2D = { repeat_size = [0.5, 0.5] }",
            $"Far/L | {At(9000, 9000)} | Label2D = {{ text = \"long\" }}");
        game["Far/L"].Get<Label2D>().Text = new string('\r', 70_000);
        game.Draw();
        Assert.Contains("its first 65,536 characters", game.Log, StringComparison.Ordinal);
        Assert.Contains("a 2D picture has too many", game.Log, StringComparison.Ordinal);
    }

    [Fact]
    public void A_world_apart_shows_only_through_its_own_camera()
    {
        using var game = Game(
            2,
            2,
            $"Main | {Red}",
            "Arcade | World2D = {}",
            $"Arcade/Hero | {At(90, 90)} | Camera2D = {{}} | Sprite2D = {{ texture = \"quad.png\" }}");
        Assert.Equal("rr rr", game.Letters());

        using var renderer = new Renderer(new Framebuffer(4, 2));
        var image = new Image(4, 2);
        game.App.GetService<Renderer2D>().DrawCamera(renderer, game["Arcade/Hero"]);
        renderer.Target.ReadPixels(image.Pixels);
        Assert.Equal(".rg. .bw.", image.Letters());

        game["Arcade"].Get<World2D>().OnScreen = true;
        Assert.Equal("rg bw", game.Letters());
    }

    [Fact]
    public void An_editor_picks_the_topmost_node_and_learns_its_bounds()
    {
        using var game = Game(
            64,
            64,
            $"Under | {Red}",
            $"Over | {At(4, 0)} | {Block("#fff")}",
            "Box | ColorRect = {} | Control = { position = [10, 10], size = [5, 4] }");
        game.Draw();
        var (world, view) = (game.App.GetService<Renderer2D>(), View2D.Around(Vector2.Zero, 2, new Vector2I(100, 100)));
        Assert.Equal(game["Over"], world.Pick(view, new Vector2(58, 50)));
        Assert.Equal(game["Under"], world.Pick(view, new Vector2(50, 50)));
        Assert.Equal(game["Box"], world.Pick(view, new Vector2(71, 71)));
        Assert.Null(world.Pick(view, Vector2.One));
        Assert.Equal(new Rect(56, 48, 4, 4), world.BoundsOf(view, game["Over"]));
        Assert.Equal(new Rect(70, 70, 10, 8), world.BoundsOf(view, game["Box"]));
    }
}
