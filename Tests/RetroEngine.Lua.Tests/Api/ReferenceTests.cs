namespace RetroEngine.Lua.Tests;

public sealed class ReferenceTests
{
    [Fact]
    public void Every_declared_function_exists()
    {
        var checks = Functions().Select(name => $"if type({name}) ~= 'function' then print('{name}') end\n");

        Assert.Empty(ScriptedGame.Run(string.Concat(checks)));
    }

    [Fact]
    public void No_function_harms_the_engine_whatever_it_is_given()
    {
        string[] names = [.. Functions().Except(["wait", "wait_signal", "tree.set_paused", "time.set_scale"])];
        using var game = ScriptedGame.Of($$"""
            function ready(self)
              for _, call in ipairs({ {{string.Join(", ", names)}} }) do
                local node = self:add_child("Toy", { Transform2D = {} })
                local values = { node, node, 0, -1, 3, 1e9, 0 / 0, "", "a", true, {}, { {} },
                  vec2(1e30, 1), vec3(), self.Script, type }
                local function any() return values[math.random(#values + 1)] end
                for _ = 1, 12 do pcall(call, any(), any(), any(), any(), any()) end
                wait()
              end
              print("done")
            end
            """);
        game.App.ScriptLimits.InstructionsPerTick = 1_000_000_000;

        Assert.Contains("done", game.Tick(names.Length + 2).Printed);
    }

    [Fact]
    public void The_annotations_are_Lua_and_have_the_games_own_components()
    {
        using var game = new ScriptedGame("");

        string annotations = LuaAnnotations.Write(game.App);

        Assert.Null(game.With("types.lua", annotations).App.Assets.Load<ScriptFile>("types.lua").Value.SyntaxError);
        Assert.Contains("---@field mood \"calm\"|\"very_angry\" # An enum.", annotations);
        Assert.Contains(
            "---@param player? integer\n---@return boolean\nfunction input.is_pressed(action, player) end",
            annotations);
    }

    [Fact]
    public void The_reference_page_is_up_to_date()
    {
        string path = Repository.PathOf("docs/lua-reference.md");
        if (Environment.GetEnvironmentVariable("RETRO_UPDATE_DOCS") is not null)
        {
            File.WriteAllText(path, LuaReference.Write());
        }

        Assert.True(
            File.ReadAllText(path) == LuaReference.Write(),
            "docs/lua-reference.md is stale; run this test with RETRO_UPDATE_DOCS=1");
    }

    /// <summary>Each declared function, as an expression in a script.</summary>
    private static IEnumerable<string> Functions() => EngineApi.Table.Modules
        .SelectMany(module => module.Entries.Select(entry => module.Name switch
        {
            ApiTable.Globals => entry.Name,
            ApiTable.NodeClass => $"self.{entry.Name}",
            ApiTable.VectorClass => $"vec2().{entry.Name}",
            _ => $"{module.Name}.{entry.Name}",
        }));
}
