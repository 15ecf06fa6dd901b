namespace RetroEngine.Lua.Tests;

public sealed class WeakTableTests
{
    [Theory]
    [InlineData("k", "kept=kept kept=lost")]
    [InlineData("v", "kept=kept lost=kept")]
    [InlineData("kv", "kept=kept")]
    public void A_full_collection_clears_a_weak_table_and_leaves_its_metatable(string mode, string left)
    {
        string[] printed = ScriptedGame.Run($$"""
            local metatable, first, second = { __mode = "{{mode}}" }, { "kept" }, { "kept" }
            local weak, left = setmetatable({}, metatable), {}
            weak[first], weak[second], weak[{ "lost" }] = first, { "lost" }, second
            collectgarbage()
            for key, value in pairs(weak) do left[#left + 1] = key[1] .. "=" .. value[1] end
            table.sort(left)
            print(table.concat(left, " "), getmetatable(weak) == metatable)
            """);

        Assert.Equal([$"{left}\ttrue"], printed);
    }

    // Lua's own collector would go through the table once for each link.
    [Theory(Timeout = 20_000)]
    [InlineData("setmetatable(chain, { __mode = 'k' })")]
    [InlineData("setmetatable(chain, chain) chain.__mode = 'k'")]
    public async Task A_long_chain_of_weak_keys_is_collected_in_one_pass(string weaken)
    {
        string body = $$"""
            local chain, first = {}, {}
            {{weaken}}
            local key = first
            for i = 1, 150000 do
              chain[key] = {}
              key = chain[key]
            end
            collectgarbage()
            print(chain[chain[first]] ~= nil)
            """;

        Assert.Equal(["true"], await Task.Run(() => ScriptedGame.Run(body), TestContext.Current.CancellationToken));
    }

    [Theory]
    [InlineData("k")]
    [InlineData("v")]
    public void A_weak_cache_is_cleared_before_its_script_runs_out_of_memory(string mode)
    {
        using var game = ScriptedGame.Of($$"""
            local cache = setmetatable({}, { __mode = "{{mode}}" })
            function update() cache[{}] = { ("x"):rep(200000) } end
            """).WithSmallLimits().Tick(60);

        Assert.Equal("", game.Log);
    }

    [Fact]
    public void The_finalizer_of_a_weak_table_runs_once_as_ordinary_code()
    {
        string[] printed = ScriptedGame.Run("""
            local weak = setmetatable({}, { __mode = "k", __gc = function() print("finalized") end })
            collectgarbage()
            weak = nil
            for i = 1, 4 do collectgarbage() end
            """);

        Assert.Equal(["finalized"], printed);
    }
}
