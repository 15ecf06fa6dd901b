namespace RetroEngine.Editor.Tests;

public sealed class ArithmeticTests
{
    [Theory]
    [InlineData("16*3+8", 56.0)]
    [InlineData("8 - 2 - 1", 5.0)]
    [InlineData("-3*-0,5", 1.5)]
    [InlineData("1e-2/2", 0.005)]
    [InlineData("1/0", null)]
    [InlineData("1e99", null)]
    [InlineData("nan", null)]
    [InlineData("2+", null)]
    public void A_sum_is_worked_out_and_anything_else_is_no_number(string text, double? expected) =>
        Assert.Equal(expected, Arithmetic.Evaluate(text));
}
