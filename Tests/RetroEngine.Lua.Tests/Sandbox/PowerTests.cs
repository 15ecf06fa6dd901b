using System.Text;

namespace RetroEngine.Lua.Tests;

public sealed class PowerTests
{
    [Theory]
    [InlineData("x = a ^ b", "x = <a , b>")]
    [InlineData("x = -a.b[1]:c'd'^-#e(f){g}.h + 1", "x = -<a.b[1]:c'd',-#e(f){g}.h> + 1")]
    [InlineData("x = 1 .. 2e+3^0xe+1", "x = 1 .. <2e+3,0xe>+1")]
    [InlineData("x = a^b^(c^d) y = 1", "x = <a,<b,(<c,d>)>> y = 1")]
    [InlineData("x = a^3 (f)()", "x = <a,3>; (f)()")]
    [InlineData("return not...^.5", "return not<...,.5>")]
    [InlineData("x = a -- b^c\n^ --[=[ ]] ^ ]=] d", "x = <a -- b^c\n, --[=[ ]] ^ ]=] d>")]
    [InlineData("x = '\\'^' .. [[^]] .. a^2 .. a^function() end", "x = '\\'^' .. [[^]] .. a^2 .. a^function() end")]
    public void Each_operator_becomes_a_call_of_its_operands(string source, string expected)
    {
        byte[] rewritten = PowerRewriter.Rewrite(Encoding.UTF8.GetBytes(source));

        Assert.Equal(expected.Replace("<", "(('')['^'](").Replace(">", "))"), Encoding.UTF8.GetString(rewritten));
        Assert.Null(SourceProbe.SyntaxErrorOf(rewritten, ""));
    }

    [Theory]
    [InlineData("2 ^ 10, -2 ^ 2, 2 ^ -1, 2 ^ 3 ^ 2, (-2) ^ 3, '2' ^ '3'", "1024.0 -4.0 0.5 512.0 -8.0 8.0")]
    [InlineData("10 ^ 15 == 1e15, 10 ^ -5 == 1e-5, 10 ^ 308 == 1e308, 2 ^ -1074 > 0", "true true true true")]
    [InlineData("setmetatable({}, { __pow = function(_, n) return n end }) ^ 3", "3")]
    [InlineData("3 ^ setmetatable({}, { __pow = function(n) return n end })", "3")]
    [InlineData("load('return 2 ^ ...', 'bare', 't', {})(5)", "32.0")]
    public void The_operator_means_what_it_does_in_Lua(string expression, string expected)
    {
        Assert.Equal([expected], ScriptedGame.Run($"print({expression})").Select(line => line.Replace('\t', ' ')));
    }

    [Fact]
    public void Scripts_modules_and_loaded_text_all_use_the_portable_power()
    {
        using var game = ScriptedGame.Of("""
                string["^"] = function() return "portable" end
                print(2 ^ 0.3, require("module"), load("return 2 ^ 0.3")())
                """)
            .With("module.lua", "return 2 ^ 0.3")
            .Tick();

        Assert.Equal(["portable\tportable\tportable"], game.Printed);
    }

    [Fact]
    public void The_power_is_within_one_bit_of_the_platforms()
    {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++)
        {
            double value = Math.Exp((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 3)));
            double power = (random.NextDouble() - 0.5) * 1400 / Math.Log(value);
            double expected = Math.Pow(value, power);

            Assert.InRange(DoublePower.Of(value, power), Math.BitDecrement(expected), Math.BitIncrement(expected));
        }
    }

    [Fact]
    public void Zeros_infinities_and_negative_numbers_give_what_C_does()
    {
        double[] magnitudes = [0, 0.25, 0.5, 1, 2, 4, 1e300, double.PositiveInfinity, double.NaN];
        double[] values = [.. magnitudes, .. magnitudes.Select(magnitude => -magnitude)];
        double[] powers = [0, 1, -1, 2, 3, -3, 1e300, -1e300, double.PositiveInfinity, double.NaN];

        foreach (var (value, power) in values.SelectMany(_ => powers, (value, power) => (value, power)))
        {
            Assert.Equal((value, power, Math.Pow(value, power)), (value, power, DoublePower.Of(value, power)));
        }

        Assert.Equal(double.NaN, DoublePower.Of(-8, 0.5));
    }
}
