namespace RetroEngine.Lua.Tests;

/// <summary>Today's names of the engine stand in for those that a later release adds.</summary>
public sealed class OwnNamesTests
{
    private const string Owner = """
        fields = { spawn = 3 }
        function find(self) return "own function" end
        function Timer(self) return "own Timer" end
        function load(self) return "own load" end
        function ready(self) self.start = "own field" end
        """;

    private const string User = """
        function update()
          local hero = tree.find("Hero")
          print(hero:find(), hero.spawn, hero.start, hero:Timer(), hero:load())
        end
        """;

    [Fact]
    public void A_scripts_functions_and_fields_win_over_the_engines_in_any_sandbox()
    {
        using var game = ScriptedGame.Of($"{Owner}\n{User}").WithMod("guest", User).Tick();

        Assert.Equal(Enumerable.Repeat("own function\t3\town field\town Timer\town load", 2), game.Printed);
    }

    [Fact]
    public void The_engine_does_not_use_a_scripts_function_in_place_of_its_own()
    {
        using var game = ScriptedGame.Of("""
            function start() error("not this one") end
            function connect() error("nor this") end
            function ready(self)
              self:after(0.05, function() self:emit("rang") end)
              wait_signal(self, "rang")
              print("heard")
            end
            """).Tick(5);

        Assert.Equal(["heard"], game.Printed);
    }

    [Fact]
    public void A_global_that_a_file_assigns_starts_as_nil_there_and_stays_the_engines_elsewhere()
    {
        using var game = ScriptedGame.Of(
            """
            print(look)
            function look() return "own" end
            function update() time = (time or 0) + 1 print(time, look(), type(vec2)) end
            """,
            ScriptedGame.NodeWith("Other", "other.lua"))
            .With("other.lua", "function update() local look = 1 look = 2 print(time.ticks()) end")
            .Tick();

        Assert.Equal(["nil", "1\town\tfunction", "1"], game.Printed);
    }

    [Fact]
    public void An_error_says_when_a_global_hides_the_engines()
    {
        using var game = ScriptedGame.Of("function update() time = time.seconds() end").Tick();

        Assert.Contains("(global 'time'); the file assigns to 'time', which hides the engine's", game.Log);
    }

    [Fact]
    public void A_local_or_a_key_of_the_same_name_hides_nothing()
    {
        string[] printed = ScriptedGame.Run("""
            do local time time = { time = 1 } time.time = 2 end
            print(time.ticks())
            """);

        Assert.Equal(["0"], printed);
    }

    [Fact]
    public void A_global_of_a_module_wins_in_every_file()
    {
        using var game = ScriptedGame.Of("require('lib') print(navigation.own)")
            .With("lib.lua", "navigation = navigation or { own = true }")
            .Tick();

        Assert.Equal(["true"], game.Printed);
    }

    [Fact]
    public void A_function_that_a_script_adds_to_a_table_of_the_engine_replaces_the_engines()
    {
        Assert.Equal(["own"], ScriptedGame.Run("function math.sign() return 'own' end print(math.sign(1))"));
    }
}
