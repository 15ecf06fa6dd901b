namespace RetroEngine.Lua.Tests;

public sealed class TreeTests
{
    [Fact]
    public void A_spawned_scene_has_its_values_before_ready_and_its_functions_at_once()
    {
        using var game = ScriptedGame.Of("""
                function ready(self)
                  local bat = self:spawn("bat.scene.toml", { Transform2D = { position = vec2(3, 4) }, speed = 9 })
                  print(bat:double(), bat:get_path(), bat == tree.first_in_group("bats"),
                    tree.count_in_group("bats"), bat.type)
                  bat:queue_free()
                  wait() wait()
                  print(bat:is_alive(), #tree.in_group("bats"), #self:get_children())
                end
                """)
            .With("bat.scene.toml", ScriptedGame.NodeWith(".", "bat.lua") + "Groups = { names = ['bats'] }")
            .With("bat.lua", """
                fields = { speed = 1 }
                function ready(self) print(self.speed, self:get_global_position()) end
                function double(self) return self.speed * 2 end
                """)
            .Tick(3);

        Assert.Equal(["9\tvec2(3, 4)", "18\t/Hero/bat\ttrue\t1\tnil", "false\t0\t0"], game.Printed);
    }

    [Fact]
    public void A_spawn_whose_values_are_wrong_leaves_no_node_behind()
    {
        string[] printed = ScriptedGame.Run(
            "print((pcall(self.add_child, self, 'Half', { Sprit2D = {} }))) wait() wait() print(#self:get_children())",
            ticks: 3);

        Assert.Equal(["false", "0"], printed);
    }

    [Fact]
    public void A_connection_in_a_scene_calls_the_scripts_function()
    {
        using var game = ScriptedGame.Of(
            "function on_timeout(self, word) print(self:get_name(), word, time.ticks()) end",
            "Timer = { seconds = 0.1 }\nConnections = { signals = [{ signal = 'timeout', method = 'on_timeout', "
                + "argument = 'hi' }] }").Tick(10);

        Assert.Equal(["Hero\thi\t6"], game.Printed);
    }

    [Fact]
    public void Signals_reach_functions_and_names_until_they_are_disconnected_or_freed()
    {
        using var game = ScriptedGame.Of("""
            function named(self, ...) print("named", ...) end
            function ready(self)
              local listener = self:add_child("Ear")
              self:connect("hit", print)
              self:connect("hit", self, "named")
              self:connect("hit", listener, function(node) print(node:get_name()) end)
              self:emit("hit", 1, 2.5, vec2(1, 2))
              self:disconnect("hit", print)
              listener:queue_free()
              wait() wait()
              self:emit("hit", "again")
            end
            """).Tick(3);

        Assert.Equal(["1\t2.5\tvec2(1, 2)", "named\t1\t2.5\tvec2(1, 2)", "Ear", "named\tagain"], game.Printed);
    }

    [Fact]
    public void Waits_and_timers_count_ticks_exactly()
    {
        string[] printed = ScriptedGame.Run(
            """
            local function note(what) print(what .. " " .. time.ticks()) end
            local beat = self:every(0.25, function() note("beat") end)
            self:after(0.6, function() beat:stop() self:emit("done", "with") end)
            coroutine.wrap(function() wait(1) note("wrapped") end)()
            self:start(function(word) coroutine.yield() note(word) end, "yielded")
            note(wait_signal(self, "done"))
            """,
            ticks: 70);

        Assert.Equal(["yielded 1", "beat 15", "beat 30", "with 36", "wrapped 60"], printed);
    }

    [Fact]
    public void A_coroutine_ends_with_its_node()
    {
        Assert.Empty(ScriptedGame.Run("self:after(0.1, print) self:queue_free()", ticks: 10));
    }

    [Fact]
    public void Update_is_not_called_again_while_it_waits()
    {
        using var game = ScriptedGame.Of("function update() print(time.ticks()) wait(0.05) end").Tick(8);

        Assert.Equal(["1", "4", "7"], game.Printed);
    }

    [Fact]
    public void A_script_changes_the_scene_and_globals_outlive_it()
    {
        using var game = ScriptedGame.Of("""
                function ready(self)
                  visits = (visits or 0) + 1
                  print(tree.scene_path(), visits)
                  if visits == 1 then tree.change_scene("next.scene.toml", "fade", 0.1) end
                end
                """)
            .With("next.scene.toml", ScriptedGame.NodeWith(".", "main.lua"))
            .Tick(10);

        Assert.Equal(["main.scene.toml\t1", "next.scene.toml\t2"], game.Printed);
    }

    [Fact]
    public void A_data_table_comes_with_the_patches_of_mods()
    {
        using var game = ScriptedGame.Of(
            "local bat = assets.load('foes.toml').bat print(bat.speed, bat.health, mods.version_of('fast'))")
            .With("foes.toml", "[bat]\nspeed = 1\nhealth = 2")
            .WithMod("fast", "", ("foes.patch.toml", "[bat]\nspeed = 9"))
            .Tick();

        Assert.Equal(["9\t2\t1.0.0"], game.Printed);
    }
}
