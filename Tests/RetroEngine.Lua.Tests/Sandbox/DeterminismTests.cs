using CsCheck;

namespace RetroEngine.Lua.Tests;

public sealed class DeterminismTests
{
    private const string Probe = """
        function ready(self)
          local mixed, order = {}, {}
          for i = 1, 40 do
            mixed["key" .. i], mixed[{}], mixed[function() return i end], mixed[i + 0.5] = i, -i, i * 100, i * 1000
          end
          local keys = { print, next, math.floor, (pairs({})), (ipairs({})), (utf8.codes("")), self, vec2() }
          for i, key in ipairs(keys) do
            mixed[key] = "f" .. i
          end
          for _, value in pairs(mixed) do order[#order + 1] = value end
          print(table.concat(order, " "))
          print({}, print, coroutine.running(), string.format("%p %s %p", {}, {}, "text"))

          local weak, left = setmetatable({}, { __mode = "v" }), 0
          for i = 1, 5000 do weak[i] = {} end
          collectgarbage()
          for _ in pairs(weak) do left = left + 1 end
          math.randomseed()
          print(left, collectgarbage("count"), math.random(1000000))
        end
        """;

    [Fact]
    public void Table_order_addresses_weak_tables_and_random_numbers_repeat()
    {
        using var first = ScriptedGame.Of(Probe).Tick();
        using var second = ScriptedGame.Of(Probe).Tick();

        Assert.Equal(3, first.Printed.Length);
        Assert.Equal(first.Printed, second.Printed);
    }

    // Replays depend on these, so they are the same in every process and every release.
    [Fact]
    public void The_order_of_string_keys_and_the_random_stream_are_fixed()
    {
        string[] printed = ScriptedGame.Run("""
            local keys = ""
            for key in pairs({ a = 1, b = 1, c = 1, d = 1, e = 1, f = 1, g = 1, hero = 1, gem = 1 }) do
              keys = keys .. key .. " "
            end
            print(keys .. math.random(1000000))
            """);

        Assert.Equal(["g hero d c f e b a gem 287794"], printed);
    }

    [Fact]
    public void The_random_stream_follows_the_seed_and_ignores_mods()
    {
        const string Script = "function update() print(math.random(1000000)) end";
        using var plain = ScriptedGame.Of(Script).Tick(2);
        using var modded = ScriptedGame.Of(Script).WithMod("dice", "function update() math.random() end").Tick(2);
        using var reseeded = ScriptedGame.Of(Script, options: new AppOptions { Seed = 7, Threads = 1 }).Tick(2);

        Assert.Equal(plain.Printed, modded.Printed);
        Assert.NotEqual(plain.Printed, reseeded.Printed);
    }

    [Fact]
    public void Sorting_keeps_the_order_of_equal_items()
    {
        ScriptedGame.Run("""
            local items = {}
            for i = 1, 2000 do items[i] = { key = math.random(10), place = i } end
            table.sort(items, function(a, b) return a.key < b.key end)
            for i = 2, #items do
              local a, b = items[i - 1], items[i]
              assert(a.key < b.key or (a.key == b.key and a.place < b.place))
            end
            """);
    }

    [Fact]
    public void The_portable_functions_agree_with_the_platforms_to_the_last_digits()
    {
        Gen.Select(Gen.Double[-700, 700], Gen.Double[-1, 1]).Sample(
            (wide, unit) =>
            {
                Near(Math.Sin(wide), DoubleMath.Sin(wide));
                Near(Math.Cos(wide), DoubleMath.Cos(wide));
                Near(Math.Tan(unit), DoubleMath.Tan(unit));
                Near(Math.Exp(wide), DoubleMath.Exp(wide));
                Near(Math.Log(Math.Abs(wide)), DoubleMath.Log(Math.Abs(wide)));
                Near(Math.Asin(unit), DoubleMath.Asin(unit));
                Near(Math.Acos(unit), DoubleMath.Acos(unit));
                Near(Math.Atan2(unit, wide / 700), DoubleMath.Atan2(unit, wide / 700));
            },
            seed: "0000000000001",
            iter: 2000,
            threads: 1);

        static void Near(double expected, double actual) =>
            Assert.True(
                expected == actual || Math.Abs(expected - actual) <= 1e-15 * Math.Abs(expected),
                $"{expected} is not {actual}");
    }
}
