namespace RetroEngine.Tests;

public sealed class NamesTests
{
    [Theory]
    [InlineData("UvScale", "uv_scale")]
    [InlineData("Exp2", "exp2")]
    [InlineData("Gravity2D", "gravity_2d")]
    [InlineData("Is3DOnly", "is_3d_only")]
    [InlineData("Player2Damage", "player2_damage")]
    public void A_name_is_spelled_in_snake_case(string name, string expected) =>
        Assert.Equal(expected, Names.SnakeCase(name));
}
