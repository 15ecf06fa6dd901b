namespace RetroEngine.Lua.Tests;

public sealed class ServiceTests
{
    [Fact]
    public void A_script_reads_actions_keys_and_the_mouse()
    {
        using var game = ScriptedGame.Of("""
            function update()
              print(input.just_pressed("ui_right"), input.axis("ui_left", "ui_right"),
                input.is_key_pressed("right"), input.mouse_position())
            end
            """).Tick(0);

        game.App.Input.Send(InputEvent.KeyDown(Key.Right));
        game.App.Input.Send(InputEvent.MouseMove(new Vector2(3, 4)));

        Assert.Equal(["true\t1.0\ttrue\tvec2(3, 4)", "false\t1.0\ttrue\tvec2(3, 4)"], game.Tick(2).Printed);
    }

    [Fact]
    public void A_script_reads_releases_typed_text_and_the_last_device()
    {
        using var game = ScriptedGame.Of("""
            function ready() input.set_wants_text(true) end
            function update()
              print(input.key_just_released("f1"), input.mouse_just_released(), input.text(), input.last_device())
            end
            """).Tick(0);
        var input = game.App.Input;

        input.Send(InputEvent.KeyDown(Key.F1));
        input.Send(InputEvent.MouseDown(MouseButton.Left));
        game.Tick();
        input.Send(InputEvent.KeyUp(Key.F1));
        input.Send(InputEvent.MouseUp(MouseButton.Left));
        input.Send(InputEvent.Text('é'));

        Assert.Equal(["false\tfalse\t\tmouse", "true\ttrue\té\tmouse"], game.Tick().Printed);
        Assert.True(input.WantsText);
    }

    [Fact]
    public void A_script_holds_a_sound_and_plays_music_once()
    {
        using var game = ScriptedGame.Of("""
            function ready()
              local voice = audio.play("beep.sfx.toml")
              audio.set_pan(voice, -1)
              audio.set_paused(voice, true)
              audio.duck("music", 0.5)
              local music = audio.play_music("beep.sfx.toml", 0, 1, false)
              print(audio.current_music())
              wait(1)
              print(audio.is_playing(voice), audio.is_playing(music))
            end
            """).With("beep.sfx.toml", "sustain = 0.05").Tick(61);

        Assert.Equal(["beep.sfx.toml", "true\tfalse"], game.Printed);
    }

    [Fact]
    public void A_script_changes_the_look_and_the_window_and_knows_the_screens_size()
    {
        using var game = ScriptedGame.Of("""
            function update()
              look.use("gameboy")
              window.set_title("Level 2")
              window.set_scaling("smooth")
              print(look.name(), look.names()[1], window.title(), window.scaling(), screen.size())
            end
            """).Tick(0);
        game.App.Screen.Size = new Vector2I(64, 48);

        Assert.Equal(["gameboy\tclean\tLevel 2\tsmooth\tvec2(64, 48)"], game.Tick().Printed);
    }

    [Fact]
    public void A_script_finds_a_way_round_a_wall()
    {
        string[] printed = ScriptedGame.Run(
            """
            wait() wait()
            local path = navigation.find_path(vec2(8, 8), vec2(40, 8))
            print(path[1], path[#path], navigation.find_path(vec3(), vec3(1, 2, 3))[1])
            """,
            """
            NavigationGrid2D = { size = [3, 2] }

            [[node]]
            path = "Wall"
            Transform2D = { position = [24, 8] }
            StaticBody2D = {}
            CollisionShape2D = { size = [8, 8] }
            """,
            ticks: 3);

        Assert.Equal(["vec2(8, 24)\tvec2(40, 8)\tvec3(1, 2, 3)"], printed);
    }

    [Fact]
    public void A_search_is_charged_by_the_cells_that_it_looks_at()
    {
        const string Script = """
            function ready()
              wait() wait()
              for i = 1, 100 do navigation.find_path(vec2(8, 8), vec2(24, 8)) end
              print("near")
              for i = 1, 100 do navigation.find_path(vec2(8, 8), vec2(1000, 1000)) end
              print("far")
            end
            """;
        using var game = ScriptedGame.Of(Script, "NavigationGrid2D = { size = [64, 64], diagonal = false }");
        game.App.ScriptLimits.InstructionsPerTick = 250_000;

        Assert.Equal(["near"], game.Tick(3).Printed);
        Assert.Contains("ran over the budget", game.Log);
    }

    [Fact]
    public void A_script_picks_the_mesh_at_a_pixel()
    {
        string[] printed = ScriptedGame.Run(
            """
            local hit = graphics.pick(vec2(160, 120))
            print(hit.node:get_name(), hit.point.z, graphics.pick(vec2(0, 0)))
            """,
            """
            Camera3D = {}

            [[node]]
            path = "Crate"
            Transform3D = { position = [0, 0, -5] }
            Mesh3D = { shape = "box", size = [2, 2, 2] }
            """);

        Assert.Equal(["Crate\t-4.0\tnil"], printed);
    }

    [Fact]
    public void A_script_draws_a_picture_and_a_colour_of_a_hue()
    {
        using var game = ScriptedGame.Of("""
            canvas.image("dot.png", 3, 4)
            print(canvas.get_pixel(3, 4), color_from_hsv(120, 1, 1))
            """);
        game.Game.With("dot.png", new Image(1, 1, [0, 0, 255, 255]).ToPng());

        Assert.Equal(["color(0, 0, 1, 1)\tcolor(0, 1, 0, 1)"], game.Tick().Printed);
    }

    [Fact]
    public void One_scripts_canvas_target_does_not_catch_what_another_draws()
    {
        using var game = ScriptedGame.Of(
            "function update(self) canvas.target(self) end",
            "Canvas2D = {}\n" + ScriptedGame.NodeWith("Other", "other.lua"))
            .With("other.lua", "function update() canvas.set_pixel(1, 1) end")
            .Tick();

        Assert.Equal(Color.White, game.App.Canvas.GetPixel(1, 1));
    }

    [Fact]
    public void A_script_queries_physics_in_2D_and_3D_and_hears_of_contacts()
    {
        string[] printed = ScriptedGame.Run(
            """
            local hit = physics.cast_ray(vec2(100, 0), vec2(100, 100))
            print(hit.node:get_name(), hit.point:round(), hit.normal:round())
            print(physics.cast_ray(vec2(100, 0), vec2(100, 100), { exclude = hit.node }),
              physics.cast_ray(vec2(100, 0), vec2(100, 100), { collision_mask = 2 }))
            local ball = { shape = "sphere", size = vec3(2, 2, 2) }
            print(math.round(physics.cast_shape(ball, vec3(0, 9, 0), vec3(0, 0, 0)).distance))
            print(#physics.overlap({ size = vec2(4, 4) }, vec2(100, 50)))
            self.CharacterBody2D.velocity.y = 600
            print(wait_signal(self, "body_entered"):get_name(), self.CharacterBody2D.is_on_floor)
            """,
            """
            CharacterBody2D = {}
            CollisionShape2D = {}

            [[node]]
            path = "Floor"
            Transform2D = { position = [0, 50] }
            StaticBody2D = {}
            CollisionShape2D = { size = [400, 20] }

            [[node]]
            path = "Block"
            StaticBody3D = {}
            CollisionShape3D = { shape = "box", size = [2, 2, 2] }
            """,
            ticks: 10);

        Assert.Equal(["Floor\tvec2(100, 40)\tvec2(0, -1)", "nil\tnil", "7", "1", "Floor\ttrue"], printed);
    }

    [Fact]
    public void A_tween_runs_its_steps_and_can_be_awaited()
    {
        string[] printed = ScriptedGame.Run(
            """
            self:tween("Transform2D.position", vec2(6, 0), 0.1, "out_quad")
              :parallel():to("Transform2D.rotation", 90, 0.1)
              :wait(0.1):call(function(node) print(time.ticks(), node == self) end):await()
            print(self.Transform2D.position, self.Transform2D.rotation)
            """,
            "Transform2D = {}",
            ticks: 15);

        Assert.Equal(["12\ttrue", "vec2(6, 0)\t90.0"], printed);
    }

    [Fact]
    public void A_script_plays_and_stops_a_sound()
    {
        using var game = ScriptedGame.Of("""
            function ready()
              local voice = audio.play("beep.sfx.toml", { volume = 0.5, loop = true })
              audio.play_at("beep.sfx.toml", vec2(1, 1), { range = 50 })
              wait(0.5)
              print(audio.is_playing(voice))
              audio.stop(voice)
              wait(0.1)
              print(audio.is_playing(voice))
            end
            """).With("beep.sfx.toml", "sustain = 0.05").Tick(40);

        Assert.Equal(["true", "false"], game.Printed);
    }

    [Fact]
    public void A_script_draws_on_the_screens_canvas_and_on_a_nodes()
    {
        using var game = ScriptedGame.Of(
            """
            function ready(self)
              canvas.fill_rectangle(1, 1, 2, 2, "#ff0000")
              canvas.fill_polygon({ vec2(10, 10), vec2(20, 10), vec2(10, 20) }, color(0, 1, 0))
              print(canvas.get_pixel(2, 2), canvas.get_pixel(12, 12), canvas.get_pixel(3, 3),
                canvas.text("Hi", 0, 30) > 0)
              canvas.target(self)
              canvas.line(0, 0, 7, 7)
            end
            """,
            "Canvas2D = { size = [8, 8] }").Tick();

        Assert.Equal(["color(1, 0, 0, 1)\tcolor(0, 1, 0, 1)\tcolor(0, 0, 0, 0)\ttrue"], game.Printed);
        Assert.Equal(Color.White, game["Hero"].Canvas.GetPixel(5, 5));
    }

    [Fact]
    public void A_script_builds_a_button_and_hears_it_pressed()
    {
        using var game = ScriptedGame.Of("""
            function ready(self)
              local button = self:add_child("Go", { Button = { text = translations.translate("Go") } })
              button:connect("pressed", function() print(ui.focus().Button.text) end)
              ui.set_focus(button)
            end
            """).Tick(2);

        game.App.Input.Send(InputEvent.Action("ui_accept", 1));

        Assert.Equal(["Go"], game.Tick().Printed);
    }

    [Fact]
    public void A_script_edits_tiles_and_finds_a_path_round_them()
    {
        using var game = ScriptedGame.Of(
            """
            function ready(self)
              print(tiles.get(self, vec2(1, 0)), tiles.cell_at(self, vec2(20, 4)),
                #tiles.find_path(self, vec2(0, 0), vec2(2, 0)))
              tiles.set(self, vec2(1, 1), 1)
              print(tiles.is_solid(self, vec2(1, 1)), tiles.find_path(self, vec2(0, 0), vec2(2, 0)))
            end
            """,
            "TileMap = { tileset = 'tiles.png', cells = \"2 1 2\\n2 2 2\", solid = '1' }");
        game.Game.With("tiles.png", new Image(32, 16, new byte[32 * 16 * 4]).ToPng());

        Assert.Equal(["1\tvec2(1, 0)\t5", "true\tnil"], game.Tick().Printed);
    }

    [Fact]
    public void A_script_goes_between_the_screen_and_the_world()
    {
        string[] printed = ScriptedGame.Run(
            "print(view.to_screen(vec3(0, 0, -5)), view.to_screen(vec3(0, 0, 5)), select(2, "
                + "view.ray_at(vec2(160, 120))):round(), view.to_world(vec2(1, 2)))",
            "Camera3D = {}");

        Assert.Equal(["vec2(160, 120)\tnil\tvec3(0, 0, -1)\tvec2(1, 2)"], printed);
    }
}
