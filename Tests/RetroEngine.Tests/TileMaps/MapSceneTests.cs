namespace RetroEngine.Tests;

public class MapSceneTests
{
    private const string Lamp = """
        [[node]]
        path = "."
        Parallax2D = {}
        [[node]]
        path = "Glow"
        CanvasItem = {}
        """;

    [Fact]
    public void An_object_whose_class_names_a_scene_is_an_instance_with_its_properties_as_overrides()
    {
        using var game = WithObjects("""
            <object id='4' type='StreetLamp' x='10' y='20' width='4' height='2' rotation='90'><properties>
             <property name='autoscroll' value='[3, 4]'/>
             <property name='Glow/CanvasItem.tint' type='color' value='#ff00ff00'/>
             <property name='Visibility.visible' type='bool' value='false'/>
             <property name='next' type='object' value='5'/>
            </properties></object>
            <object id='5' name='Exit'/>
            """);
        var lamp = game["Map/Things/StreetLamp_4"];
        Assert.Equal((new Vector2(9, 22), 90), (lamp.Get<Transform2D>().Position, lamp.Get<Transform2D>().Rotation));
        Assert.Equal(new Vector2(3, 4), lamp.Get<Parallax2D>().Autoscroll);
        Assert.Equal(TileGames.Green, lamp["Glow"].Get<CanvasItem>().Tint);
        Assert.False(lamp.IsVisible);
        Assert.Equal("../Exit", lamp.Get<MapObject>().Properties!["next"].AsText());
    }

    [Fact]
    public void The_scene_nearest_the_map_wins()
    {
        using var game = WithObjects("<object name='A' class='street_lamp'/>")
            .With("maps/street-lamp.scene.toml", "[[node]]\npath = \"Near\"");
        Assert.NotNull(game["Map/Things/A"].Find("Near"));
    }

    [Fact]
    public void A_misspelt_class_is_a_warning_and_a_foreign_property_is_only_kept()
    {
        using var game = WithObjects(
            "<object name='A' type='StretLamp'><properties><property name='scale' value='big'/></properties></object>");
        Assert.Equal("big", game["Map/Things/A"].Get<MapObject>().Properties!["scale"].AsText());
        Assert.Contains("did you mean 'street_lamp'?", game.Log);
    }

    [Theory]
    [InlineData("Parallax2D.repaet_size", "1", "did you mean 'repeat_size'?")]
    [InlineData("autoscroll", "fast", "expected")]
    [InlineData("Glwo/CanvasItem.z_index", "1", "did you mean 'Glow'?")]
    public void A_bad_property_is_reported_on_its_line_of_the_map(string name, string value, string cause)
    {
        using var game = WithObjects(
            $"<object type='StreetLamp'><properties>\n<property name='{name}' value='{value}'/></properties></object>");
        string message = Assert.Throws<ContentException>(() => game.Start()).Message;
        Assert.StartsWith("maps/a.tmx:4:1: ", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void Solid_objects_and_areas_take_their_outlines()
    {
        using var game = WithObjects("""
            <object name='Wall' type='solid' x='2' y='2' width='6' height='4'/>
            <object name='Zone' type='Area2D'><polygon points='0,0 4,0 0,4'/></object>
            """);
        Assert.True(game["Map/Things/Wall"].Has<StaticBody2D>());
        Assert.Equal(new Vector2(6, 4), game["Map/Things/Wall"].Get<CollisionShape2D>().Size);
        Assert.Equal(3, game["Map/Things/Zone/Shape"].Get<CollisionShape2D>().Points.Length);
    }

    [Fact]
    public void An_ldtk_project_has_a_node_for_each_level_and_collides_by_its_values()
    {
        using var game = TileGames.Of("""
            [[node]]
            path = "World"
            instance = "w.ldtk"
            [[node]]
            path = "World/Cave/Walls"
            TileMap = { solid = "dirt" }
            """)
            .With("w.ldtk", """
                {"defs": {"layers": [{"uid": 2,
                  "intGridValues": [{"value": 1, "identifier": "dirt"}, {"value": 2, "identifier": "ladder"}]}]},
                 "levels": [{"identifier": "Cave", "worldX": 64, "pxWid": 8, "pxHei": 4, "layerInstances": [
                  {"__identifier": "Walls", "__type": "IntGrid", "layerDefUid": 2, "__gridSize": 4,
                   "__cWid": 2, "intGridCsv": [1, 2]}]}]}
                """);
        var tiles = game["World/Cave/Walls"].Tiles;
        Assert.Equal(64, game["World/Cave"].Get<Transform2D>().Position.X);
        Assert.Equal((true, false), (tiles.IsSolid(default), tiles.IsSolid(new Vector2I(1, 0))));
        Assert.Equal("ladder", tiles.ClassAt(new Vector2I(1, 0)));
        Assert.True(game["World/Cave/Walls"].Has<StaticBody2D>());
    }

    [Fact]
    public void Saving_the_map_adds_an_object_and_leaves_the_others_where_the_game_put_them()
    {
        using var game = WithObjects("<object id='1' y='9'/>");
        game["Map/Things/Object_1"].Get<Transform2D>().Position.X = 50;
        game.With(
            "maps/a.tmx",
            TileGames.Tmx("<objectgroup name='Things'><object id='2'/><object id='1' y='9'/></objectgroup>")).Draw();
        Assert.Equal(50, game["Map/Things/Object_1"].Get<Transform2D>().Position.X);
        Assert.NotNull(game["Map/Things"].Find("Object_2"));
    }

    private static TestGame WithObjects(string objects) =>
        TileGames.WithMap($"<objectgroup name='Things'>{objects}</objectgroup>")
            .With("props/street_lamp.scene.toml", Lamp);
}
