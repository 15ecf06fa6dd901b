namespace RetroEngine.Tests;

public class TileMapCollisionTests
{
    private const string Level = """
        [[node]]
        path = "Map"
        StaticBody2D = {}
        TileMap = { tileset = "tiles.png", solid = "1", one_way = "2", cells = '''
        . . . . . . . . . . . . . . . . . . . 1
        . . . . . . . . . . . . . . . . . . . 1
        . . . . 2 2 2 . . . . . . . . . . . . 1
        . . . . . . . . 2 . . 1 1 1 . . . . . 1
        . . . . . . . . 2 . . . . . . . . . . 1
        1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1
        ''' }
        [[node]]
        path = "Hero"
        Transform2D = { position = [16, 40] }
        CharacterBody2D = { gravity = 900 }
        CollisionShape2D = {}
        """;

    [Fact]
    public void A_tile_sized_character_runs_over_seams_past_one_way_tiles_and_through_a_tile_high_gap()
    {
        using var game = LoadLevel().Tick(30);
        var hero = game["Hero"];

        for (int tick = 1; tick <= 150; tick++)
        {
            hero.Get<CharacterBody2D>().Velocity.X = 120;
            game.Tick();
            Assert.Equal(Math.Min(16 + tick * 2, 296), hero.GlobalPosition2D.X, 0.001);
            Assert.Equal(72, hero.GlobalPosition2D.Y);
            Assert.True(hero.Get<CharacterBody2D>().IsOnFloor);
        }

        Assert.Equal(-Vector2.UnitX, hero.Get<CharacterBody2D>().WallNormal);
        Assert.Empty(game.Log);
    }

    [Fact]
    public void One_way_tiles_are_jumped_through_and_a_removed_tile_drops_what_rests_on_it()
    {
        using var game = LoadLevel().Tick(30);
        var hero = game["Hero"];
        hero.Get<Transform2D>().Position.X = 88;
        hero.Get<CharacterBody2D>().Velocity.Y = -330;
        var crate = game.App.Tree.Scene.AddChild("Crate").Set(new Transform2D { Position = new(200, 20) })
            .Set(new RigidBody2D()).Set(new CollisionShape2D { Size = new(12, 12) });

        game.Tick(90);
        Assert.Equal(24, hero.GlobalPosition2D.Y);
        Assert.Equal(42, crate.GlobalPosition2D.Y, 1.0);
        game["Map"].Tiles[5, 2] = game["Map"].Tiles[12, 3] = default;
        game.Tick(60);

        Assert.Equal(72, hero.GlobalPosition2D.Y);
        Assert.Equal(74, crate.GlobalPosition2D.Y, 1.0);
    }

    [Fact]
    public void A_long_slanted_ray_finds_a_tile_of_a_scaled_map()
    {
        using var game = LoadLevel();
        game["Map"].Get<Transform2D>().Scale = new Vector2(2, 2);
        game["Map"].Tiles[500, 400] = game["Map"].Tiles[0, 5];
        game.Tick();

        Assert.True(game.App.Physics2D.CastRay(new(0, 816), new(20_000, 15_816), out var hit));

        Assert.Equal(0, Vector2.Distance(new Vector2(16_000, 12_816), hit.Point), 0.01);
        Assert.Equal((game["Map"], -Vector2.UnitX), (hit.Node, hit.Normal));
    }

    [Fact]
    public void A_concave_polygon_keeps_its_hollow()
    {
        using var game = new TestGame("""
            [[node]]
            path = "Cup"
            StaticBody2D = {}
            [node.CollisionShape2D]
            shape = "polygon"
            points = [[0, 0], [9, 0], [9, 50], [40, 50], [40, 0], [50, 0], [50, 60], [0, 60]]
            [[node]]
            path = "Hero"
            Transform2D = { position = [25, -30], scale = [-1, 1] }
            CharacterBody2D = { gravity = 900 }
            CollisionShape2D = { shape = "circle" }
            """).Tick(60);

        Assert.Equal(new Vector2(25, 42), game["Hero"].GlobalPosition2D);
    }

    private static TestGame LoadLevel() =>
        new TestGame(Level).With("tiles.png", new Image(32, 16, new byte[32 * 16 * 4]).ToPng());
}
