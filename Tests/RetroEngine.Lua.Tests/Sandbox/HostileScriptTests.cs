namespace RetroEngine.Lua.Tests;

public sealed class HostileScriptTests
{
    private const string Budget = "ran over the budget";
    private const string Memory = "ran out of memory";
    private const string Spin = "function() while true do end end";

    [Theory(Timeout = 20_000)]
    [InlineData("while true do end", Budget)]
    [InlineData("::top:: goto top", Budget)]
    [InlineData("local function f() return f() end f()", Budget)]
    [InlineData($"while true do pcall({Spin}) end", Budget)]
    [InlineData($"while true do xpcall({Spin}, {Spin}) end", Budget)]
    [InlineData($"xpcall(error, {Spin})", Budget)]
    [InlineData($"pcall(pcall, xpcall, {Spin}, {Spin})", Budget)]
    [InlineData($"while true do coroutine.resume(coroutine.create({Spin})) end", Budget)]
    [InlineData($"while true do pcall(coroutine.wrap({Spin})) end", Budget)]
    [InlineData("while true do coroutine.wrap(function() for i = 1, 50 do end end)() end", Budget)]
    [InlineData($"table.sort({{ 3, 2, 1 }}, {Spin})", Budget)]
    [InlineData($"setmetatable({{}}, {{ __gc = {Spin} }}) collectgarbage()", Budget)]
    [InlineData($"setmetatable({{}}, {{ __gc = {Spin} }}) wait(10)", Budget)]
    [InlineData($"local x <close> = setmetatable({{}}, {{ __close = {Spin} }})", Budget)]
    [InlineData(
        $"pcall(function() local x <close> = setmetatable({{}}, {{ __close = {Spin} }}) while true do end end)",
        Budget)]
    [InlineData(
        $"coroutine.wrap(function() local x <close> = setmetatable({{}}, {{ __close = {Spin} }}) while true "
            + $"do end end)()",
        Budget)]
    [InlineData($"error(setmetatable({{}}, {{ __tostring = {Spin} }}))", Budget)]
    [InlineData($"print(setmetatable({{}}, {{ __tostring = {Spin} }}))", Budget)]
    [InlineData($"string.gsub('a', '.', {Spin})", Budget)]
    [InlineData($"load({Spin})", Budget)]
    [InlineData("load('while true do end')()", Budget)]
    [InlineData("local s = ('x=1 '):rep(1e4) while true do load(s) end", Budget)]
    [InlineData("string.find(('a'):rep(40), ('a*'):rep(40) .. 'b')", Budget)]
    [InlineData("string.match(('a'):rep(40), ('a?'):rep(40) .. ('a'):rep(40) .. 'b')", Budget)]
    [InlineData("for _ in ('a'):rep(1e4):gmatch('.-.-.-b') do end", Budget)]
    [InlineData("string.gsub(('('):rep(1e5), '%b()', '')", Budget)]
    [InlineData("string.gsub(('a'):rep(1e5), '', ('%0'):rep(1e5))", Budget)]
    [InlineData("string.find(('a'):rep(1e6), ('a'):rep(1e5) .. 'b', 1, true)", Budget)]
    [InlineData("string.find(1111111111111111111, ('1*'):rep(50) .. 'b')", Budget)]
    [InlineData("string.rep('', 1e18)", Budget)]
    [InlineData("table.move({}, 1, 1e15, 2)", Budget)]
    [InlineData("table.move({}, math.mininteger, math.maxinteger, 1)", Budget)]
    [InlineData("table.concat(setmetatable({}, { __index = function() return '' end }), '', 1, 1e15)", Budget)]
    [InlineData("table.insert(setmetatable({}, { __len = function() return 1e15 end }), 1, 1)", Budget)]
    [InlineData("table.remove(setmetatable({}, { __len = function() return 1e15 end }), 1)", Budget)]
    [InlineData("table.sort(setmetatable({}, { __len = function() return 1e15 end }))", Budget)]
    [InlineData("while true do table.unpack({}, 1, 1e4) end", Budget)]
    [InlineData("(function(...) while true do select('#', ...) end end)(table.unpack({}, 1, 5e4))", Budget)]
    [InlineData("local s = ('a'):rep(1e6) while true do utf8.len(s) end", Budget)]
    [InlineData("local s = ('a'):rep(1e4) while true do s:byte(1, -1) end", Budget)]
    [InlineData("local s = ('1'):rep(1e5) while true do tonumber(s) end", Budget)]
    [InlineData("local a, b = ('a'):rep(1e6), ('a'):rep(1e6) while a == b do end", Budget)]
    [InlineData("local a, b = ('a'):rep(1e6), ('a'):rep(1e6) while a <= b do end", Budget)]
    [InlineData("local a = ('a'):rep(2e5) while true do local b = a .. a end", Budget)]
    [InlineData("while true do local garbage = {} end", Budget)]
    [InlineData("while true do collectgarbage() end", Budget)]
    [InlineData("while true do print('spam') end", Budget)]
    [InlineData("while true do pcall(self.find) end", Budget)]
    [InlineData("while true do saves.save('slot') end", Budget)]
    [InlineData("local s = 'x' while true do s = s .. s end", Memory)]
    [InlineData("string.rep('x', 2 ^ 30)", Memory)]
    [InlineData("while true do pcall(string.rep, 'x', 2 ^ 30) end", Memory)]
    [InlineData("string.pack('c2000000000', '')", Memory)]
    [InlineData("hoard = { ('x'):rep(1e4) } while true do hoard[#hoard + 1] = hoard[1]:upper() end", Memory)]
    [InlineData("self.hoard = {} while true do for i = 1, 5000 do self.hoard = { self.hoard } end wait() end", Memory)]
    [InlineData(
        "local text = ('x'):rep(6e4) while true do self:add_child('a', { Groups = { names = { text } } }) end",
        Memory)]
    [InlineData("local function f() return 1 + f() end f()", "stack overflow")]
    [InlineData(
        "local t = setmetatable({}, {}) getmetatable(t).__index = function(t, k) return t[k] + 1 end return t.x",
        "stack overflow")]
    [InlineData("local function f() string.gsub('a', '.', f) end f()", "stack overflow")]
    [InlineData("local function f() coroutine.wrap(f)() end f()", "stack overflow")]
    [InlineData("self:connect('echo', function() self:emit('echo') end) self:emit('echo') wait(1)", "stack overflow")]
    [InlineData("local function f() self:start(f) end f() wait(1)", "stack overflow")]
    [InlineData("while true do self:add_child('spam') end", "spawning without end")]
    [InlineData(
        "while true do pcall(self.add_child, self, 'spam') wait() for i = 1, 99 do self:add_child('a') end end",
        "spawning without end")]
    [InlineData(
        "local child = self:add_child('a') child:queue_free() wait() wait() child:get_name()",
        "has been freed")]
    [InlineData("local t = {} t.t = t saves.set('loop', t)", "nest more than")]
    [InlineData("error('\\27[2J')", "?[2J")]
    [InlineData(
        "self.Timer = { seconds = 0 } self:connect('timeout', tree.root(), 'queue_free') wait(1)",
        "cannot call 'queue_free'")]
    [InlineData("error()", "raised a nil value")]
    public async Task A_hostile_script_is_stopped_and_named_once_and_its_neighbours_go_on(string body, string cause)
    {
        using var game = new ScriptedGame(
            ScriptedGame.NodeWith("Hostile", "hostile.lua") + ScriptedGame.NodeWith("Hero", "hero.lua"))
            .WithSmallLimits()
            .With("hostile.lua", $"function update(self) {body}\nend")
            .With(
                "hero.lua",
                "function update(self) self.ticks = (self.ticks or 0) + 1 if self.ticks == 30 then "
                    + "print('alive') end end");

        await Task.Run(() => game.Tick(30), TestContext.Current.CancellationToken);

        Assert.Contains(cause, game.Log);
        Assert.Single(game.Log.Split('\n'), line => line.Contains("hostile.lua"));
        Assert.DoesNotContain("hero.lua", game.Log);
        Assert.Equal("alive", game.Printed[^1]);
    }

    [Fact]
    public void An_endless_loop_at_the_top_level_is_stopped_with_its_line()
    {
        using var game = ScriptedGame.Of("\nwhile true do end").WithSmallLimits().Tick(2);

        Assert.StartsWith("main.lua:2:1: ran over the budget of 1,000,000 instructions", game.Log);
    }

    [Fact]
    public void A_finalizer_that_never_ends_is_stopped_when_the_game_closes()
    {
        var game = ScriptedGame.Of($"kept = setmetatable({{}}, {{ __gc = {Spin} }})").WithSmallLimits().Tick(2);

        game.Dispose();

        Assert.Contains(Budget, game.Log);
    }

    [Fact]
    public void A_coroutine_that_was_cut_off_cannot_be_closed_by_another_script()
    {
        using var game = new ScriptedGame(ScriptedGame.NodeWith("A", "a.lua") + ScriptedGame.NodeWith("B", "b.lua"))
            .WithSmallLimits()
            .With("shared.lua", "return {}")
            .With("a.lua", $$"""
                function ready()
                  require("shared").thread = coroutine.running()
                  local trap <close> = setmetatable({}, { __close = {{Spin}} })
                  while true do end
                end
                """)
            .With("b.lua", "function ready() print(coroutine.close(require('shared').thread)) end")
            .Tick();

        Assert.Equal(["false\tthe script was stopped"], game.Printed);
    }

    [Fact]
    public void The_script_that_used_most_is_stopped_even_if_another_crosses_the_line()
    {
        using var game =
            new ScriptedGame(ScriptedGame.NodeWith("A", "greedy.lua") + ScriptedGame.NodeWith("B", "modest.lua"))
            .WithSmallLimits()
            .With("greedy.lua", "function update() for i = 1, 950000 do end end")
            .With("modest.lua", "function update() for i = 1, 100000 do end print('done') end")
            .Tick(3);

        Assert.StartsWith("greedy.lua:", game.Log);
        Assert.Equal(3, game.Printed.Length);
    }

    [Fact]
    public void A_scene_that_spawns_itself_twice_over_is_stopped_and_its_nodes_are_freed()
    {
        using var game =
            ScriptedGame.Of("function update(self) tree.spawn('bomb.scene.toml') tree.spawn('bomb.scene.toml') end")
            .WithSmallLimits()
            .With("bomb.scene.toml", ScriptedGame.NodeWith(".", "main.lua"))
            .Tick(20);

        Assert.Single(game.Log.Split('\n'), line => line.Contains("main.lua"));
        Assert.Equal(2, game.App.Tree.Count);
    }

    [Fact]
    public void Deep_recursion_under_the_full_limits_is_an_error_with_a_short_traceback()
    {
        using var game = ScriptedGame.Of("local function f() return 1 + f() end\nfunction ready() f() end").Tick();

        Assert.StartsWith("main.lua:1:1: stack overflow", game.Log);
        Assert.InRange(game.Log.Split('\n').Length, 3, 15);
    }

    [Fact]
    public void Sandboxes_that_recurse_through_each_other_fit_a_stack_of_one_megabyte()
    {
        const string Script = """
            function dive(self, depth)
              if depth % 60 == 0 then
                tree.find(self:get_name() == "Hero" and "deep" or "Hero"):dive(depth + 1)
              else
                string.gsub("a", ".", function() dive(self, depth + 1) end)
              end
            end
            function update(self) dive(self, 1) end
            """;
        using var game = ScriptedGame.Of(Script).WithMod("deep", Script).Tick(0);
        var thread = new Thread(() => game.Tick(2), maxStackSize: 1 << 20);

        thread.Start();
        thread.Join();

        Assert.Contains("stack overflow", game.Log);
    }

    [Theory]
    [InlineData("self:connect('a', print)", "connections")]
    [InlineData("self:start(wait, 99)", "coroutines are waiting")]
    [InlineData("self:tween():wait(99)", "tweens and steps")]
    public void What_the_engine_keeps_for_a_script_is_capped(string statement, string cause)
    {
        using var game = ScriptedGame.Of($"function update(self) for i = 1, 10000 do {statement} end end");
        game.App.ScriptLimits.MemoryBytes = 128 << 20;

        Assert.Contains(cause, game.Tick(7).Log);
    }

    [Fact]
    public void A_limit_outside_its_range_is_refused()
    {
        using var game = ScriptedGame.Of("");
        var limits = game.App.ScriptLimits;

        Assert.Throws<ArgumentOutOfRangeException>(() => limits.InstructionsPerTick = long.MaxValue);
        Assert.Throws<ArgumentOutOfRangeException>(() => limits.MemoryBytes = 0);
        Assert.Throws<ArgumentOutOfRangeException>(() => limits.Nodes = -1);
    }

    [Fact]
    public void Garbage_does_not_count_against_the_memory_cap()
    {
        using var game = ScriptedGame.Of("""
            kept = ("x"):rep(1e6) .. ("y"):rep(1e6)
            function update() for i = 1, 20 do local garbage = kept:sub(1, 1e5) end end
            """).WithSmallLimits().Tick(30);

        Assert.Equal("", game.Log);
    }
}
