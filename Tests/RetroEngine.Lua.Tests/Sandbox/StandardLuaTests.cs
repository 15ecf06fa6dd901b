namespace RetroEngine.Lua.Tests;

public sealed class StandardLuaTests
{
    [Theory]
    [InlineData("string.find('hello world', 'o w')", "5 7")]
    [InlineData(
        "string.find('a.b', '.', 1, true), string.find('abc', 'b', -1), string.find('abc', '', 10)",
        "2 nil nil")]
    [InlineData("string.match('key = 12', '^(%w+)%s*=%s*(%d+)$')", "key 12")]
    [InlineData(
        "string.match('f(a(b))c', '%b()'), string.match('THE (quick)', '%f[%a]%l+'), ('abab'):match('(ab)%1()')",
        "(a(b)) quick ab 5")]
    [InlineData("string.gsub('abc', '%w', '%0%0')", "aabbcc 3")]
    [InlineData("(('$a $b'):gsub('%$(%w)', { a = 1 })), ('abc'):gsub('.', string.upper, 2)", "1 $b ABc 2")]
    [InlineData(
        "(function() local all = '' for k, v in ('a=1,b=2'):gmatch('(%w)=(%w)') do all = all .. v .. k end "
            + "return all end)()",
        "1a2b")]
    [InlineData("pcall(string.find, 'a', '[a')", "false malformed pattern (missing ']')")]
    [InlineData("string.format('%5.2f|%d|%s|%q|%%|%x', 1.5, 3, true, 'a', 255)", " 1.50|3|true|\"a\"|%|ff")]
    [InlineData(
        "string.format('%s %3d%%', setmetatable({}, { __tostring = function() return 'it' end }), 7)",
        "it   7%")]
    [InlineData("('ab'):rep(3, '-'), ('x'):rep(-1), #(''):rep(5), ('abc'):byte(1, -1)", "ab-ab-ab  0 97 98 99")]
    [InlineData("string.unpack('<i2z', string.pack('<i2z', 258, 'hi'))", "258 hi 6")]
    [InlineData("utf8.len('häß'), utf8.codepoint('ä'), utf8.offset('häß', 3), utf8.char(228)", "3 228 4 ä")]
    [InlineData(
        "tonumber('0x10'), tonumber('z', 36), tonumber('x'), '10' + 1, tostring(1e15), tostring(0 / 0), tostring(nil)",
        "16 35 nil 11 1e+15 nan nil")]
    [InlineData("table.concat({ 1, 2, 3 }, ',', 2), table.unpack({ 1, 2, 3 }, 2)", "2,3 2 3")]
    [InlineData(
        "(function(t) table.insert(t, 1, 0) table.insert(t, 9) return table.remove(t, 2), table.remove(t), "
            + "table.remove({}), table.concat(t) end)({ 1, 2 })",
        "1 9 nil 02")]
    [InlineData(
        "table.concat(table.move({ 1, 2, 3 }, 1, 3, 2)), table.concat(table.move({ 1, 2, 3 }, 2, 3, 1))",
        "1123 233")]
    [InlineData("(function(t) table.sort(t) return table.concat(t) end)({ 5, 3, 9, 1, 7, 2, 8, 6, 4 })", "123456789")]
    [InlineData(
        "table.concat(setmetatable({}, { __len = function() return 3 end, __index = function(_, i) return i end }))",
        "123")]
    [InlineData("pcall(table.insert, {}, 5, 1)", "false bad argument #2 to 'insert' (position out of bounds)")]
    [InlineData("xpcall(error, function(problem) return problem.code end, { code = 7 })", "false 7")]
    [InlineData("xpcall(math.max, print, 1, 2)", "true 2")]
    [InlineData(
        "coroutine.wrap(function(a) return pcall(function() coroutine.yield(a, nil, 3) end) end)(1)",
        "1 nil 3")]
    [InlineData("pcall(coroutine.wrap(function() error('no', 0) end))", "false no")]
    [InlineData(
        "(function() x = 4 return load('return x + ...')(1), _G.x, load('return x', 'n', 't', { x = 9 })() end)()",
        "5 4 9")]
    [InlineData(
        "pairs({}) == next, next({}), select('#', pairs(setmetatable({}, { __pairs = function() end })))",
        "true nil 3")]
    [InlineData(
        "(function() setmetatable({}, { __gc = function() ran = true end }) collectgarbage() return ran end)()",
        "true")]
    [InlineData(
        "math.sin(math.pi / 2), math.cos(0), math.log(8, 2), math.log(1000, 10), math.exp(0), math.atan(1) * "
            + "4 == math.pi",
        "1.0 1.0 3.0 3.0 1.0 true")]
    [InlineData(
        "math.sin(1), math.exp(1), math.pow(2, 10), math.random(5, 5), math.round(2.5), math.clamp(9, 0, 3)",
        "0.8414709848079 2.718281828459 1024.0 5 3 3")]
    public void Standard_Lua_gives_the_standard_results(string expression, string expected)
    {
        Assert.Equal([expected], ScriptedGame.Run($"print({expression})").Select(line => line.Replace('\t', ' ')));
    }

    [Fact]
    public void Heavy_honest_work_fits_the_budget()
    {
        string[] printed = ScriptedGame.Run("""
            local numbers, named, words, sum = {}, {}, 0, 0
            for i = 1, 50000 do numbers[i], named["k" .. i] = math.random(1000000), i end
            table.sort(numbers)
            for _, value in pairs(named) do sum = sum + value end
            for _ in ("some words "):rep(10000):gmatch("%a+") do words = words + 1 end
            print(sum, words)
            """);

        Assert.Equal(["1250025000\t20000"], printed);
    }

    // If the rehearsal ended a search that Lua carries on, a slow pattern could go unpaid.
    [Fact]
    public void The_rehearsal_of_a_pattern_finds_as_many_matches_as_Lua()
    {
        const long MatchCost = 1L << 32;
        string[] items = ["a", "b", ".", "%a", "%W", "[ab]", "[^a]", "[a-c]", "[%]]", "*", "+", "-", "?", "(", ")",
            "()", "%1", "%bab", "%f[a]", "^", "$", "%", "[", "]"];
        var random = new Random(1);
        var cases = Enumerable.Range(0, 4000)
            .Select(_ => (
                Text: random.GetString("aab c]-", random.Next(10)),
                Pattern: string.Concat(random.GetItems(items, random.Next(1, 6)))))
            .ToList();

        string[] counts = ScriptedGame.Run(
            "local function count(text, pattern) print(select(3, pcall(string.gsub, text, pattern, '')) or "
                + "'error') end\n"
            + string.Concat(cases.Select(each => $"count('{each.Text}', '{each.Pattern}')\n")));

        foreach (var ((text, pattern), count) in cases.Zip(counts).Where(pair => pair.Second != "error"))
        {
            byte[] subject = System.Text.Encoding.ASCII.GetBytes(text);
            long cost = new PatternRehearsal(subject, System.Text.Encoding.ASCII.GetBytes(pattern), long.MaxValue)
                .CostOfAll(0, long.MaxValue, MatchCost, mayAnchor: true);
            Assert.Equal((text, pattern, count), (text, pattern, $"{cost / MatchCost}"));
        }

        Assert.Equal(cases.Count, counts.Length);
    }
}
