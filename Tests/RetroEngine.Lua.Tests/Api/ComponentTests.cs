namespace RetroEngine.Lua.Tests;

public sealed class ComponentTests
{
    [Fact]
    public void A_script_reads_and_writes_every_kind_of_field_of_a_games_component()
    {
        using var game = ScriptedGame.Of(
            """
            function ready(self)
              local it = self.Creature
              print(it.hit_points, it.flies, it.mood, it.title, it.tint, #it.route, it.drop == "")
              it.hit_points, it.flies, it.mood, it.title, it.tint = 99, true, "very_angry", 12, "#ff0000"
              it.route, it.drop = { vec2(1, 2), { 3, 4 } }, "main.scene.toml"
              it.tint.a = 0.5
              print(it.route[2], it.drop)
            end
            """,
            "Creature = {}").Tick();

        var creature = game["Hero"].Get<Creature>();

        Assert.Equal(["3\tfalse\tcalm\tbat\tcolor(1, 1, 1, 1)\t0\ttrue", "vec2(3, 4)\tmain.scene.toml"], game.Printed);
        Assert.Equal(
            (10, true, Mood.VeryAngry, "12", new Color(1, 0, 0, 0.5f)),
            (creature.HitPoints, creature.Flies, creature.Mood, creature.Title, creature.Tint));
    }

    [Fact]
    public void A_vector_keeps_the_value_that_was_read_and_writes_its_parts_through()
    {
        string[] printed = ScriptedGame.Run(
            """
            local start, free = self.Transform2D.position, self.Transform2D.position:copy()
            self.Transform2D.position.x = 5
            free.y = 9
            print(start, self.Transform2D.position)
            """,
            "Transform2D = { position = [1, 2] }");

        Assert.Equal(["vec2(1, 2)\tvec2(5, 2)"], printed);
    }

    [Fact]
    public void Assigning_adds_changes_and_removes_components()
    {
        string[] printed = ScriptedGame.Run("""
            print(self.Creature)
            self.Creature = { title = "rat" }
            self.Creature = { hit_points = 1 }
            print(self.Creature.title, self.Creature.hit_points, #tree.with("Creature"))
            self.Creature = nil
            print(self.Creature)
            """);

        Assert.Equal(["nil", "rat\t1\t1", "nil"], printed);
    }

    [Theory]
    [InlineData("self.Creature.hitpoint = 1", "Creature has no field 'hitpoint'; did you mean 'hit_points'?")]
    [InlineData("self.Creature.mood = 'clam'", "did you mean 'calm'?")]
    [InlineData("self.Creature.hit_points = 'many'", "expected a whole number")]
    [InlineData("self.Creature.tint = vec2()", "color expected, got vec2")]
    [InlineData("self.Creature.tint.r = 0 / 0", "NaN")]
    [InlineData("self.Creature.drop = '../../x.scene.toml'", "../../x.scene.toml")]
    [InlineData("local it = self.Creature self.Creature = nil return it.flies", "has no Creature")]
    [InlineData("self.find('x')", "a method is called with a colon")]
    [InlineData("return vec2() + vec3()", "attempt to add a vec2 and a vec3")]
    [InlineData("self.Creatur = {}", "unknown component 'Creatur'; did you mean 'Creature'?")]
    [InlineData("physics.cast_ray(vec2(), vec2(1, 1), { mask = 1 })", "no option 'mask' among collision_mask, ")]
    [InlineData("table.sort({ 1, 'a' })", "main.lua:2:1: attempt to compare string with number")]
    [InlineData("return self.missing ^ 3", "main.lua:2:1: attempt to perform arithmetic on a nil value")]
    [InlineData("self[0 / 0] = 1", "a key cannot be nil or NaN")]
    public void A_mistake_is_an_error_at_its_line(string statement, string message)
    {
        using var game = ScriptedGame.Of($"function ready(self)\n{statement}\nend", "Creature = {}").Tick();

        Assert.StartsWith("main.lua:2:1: ", game.Log);
        Assert.Contains(message, game.Log);
    }

    [Theory]
    [InlineData(
        "vec2(1, 2) * 2 - vec2(1, 1), 6 / vec2(2, 3), -vec3(1, 0, 2), vec2(7, 9) // 2",
        "vec2(1, 3) vec2(3, 2) vec3(-1, 0, -2) vec2(3, 4)")]
    [InlineData(
        "vec2(3, 4):length(), vec2(3, 4):normalized(), vec2():normalized(), vec2(6, 8):limited(5)",
        "5.0 vec2(0.6, 0.8) vec2(0, 0) vec2(3, 4)")]
    [InlineData(
        "vec3(1, 0, 0):cross(vec3(0, 1, 0)), vec2(1, 2):dot(vec2(3, 4)), vec2(0, 1):angle()",
        "vec3(0, 0, 1) 11.0 90.0")]
    [InlineData("vec2(1, 0):rotated(90):round(), vec3(0, 0, -1):rotated(90):round()", "vec2(0, 1) vec3(-1, 0, 0)")]
    [InlineData(
        "vec2():lerp(vec2(4, 8), 0.25), vec2():move_toward(vec2(9, 0), 2), vec2():move_toward(vec2(1, 0), 2)",
        "vec2(1, 2) vec2(2, 0) vec2(1, 0)")]
    [InlineData(
        "rect(0, 0, 4, 4):contains(vec2(1, 1)), rect(0, 0, 4, 2).height, vec2(1, 2) == vec2(1, 2), vec2(1, 2):unpack()",
        "true 2.0 true 1.0 2.0")]
    public void Vectors_do_arithmetic(string expression, string expected)
    {
        Assert.Equal([expected], ScriptedGame.Run($"print({expression})").Select(line => line.Replace('\t', ' ')));
    }
}
