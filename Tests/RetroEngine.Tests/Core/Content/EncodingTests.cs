namespace RetroEngine.Tests;

public class EncodingTests
{
    [Theory]
    [InlineData("C3A9 20 92 20 E697A5", "é ’ 日", "a.toml:2:8: warning: this is not UTF-8")]
    [InlineData("D6D0 CEC4", "ÖÐÎÄ", "a.toml:2:6: warning: this is not UTF-8")]
    [InlineData("47 72 F6 DF 65", "Größe", "")]
    public void Text_that_is_not_UTF8_loads_and_is_named_when_the_guess_is_doubtful(string hex, string text, string log)
    {
        byte[] bytes = [.. "#\na = '"u8, .. Convert.FromHexString(hex.Replace(" ", "")), .. "'"u8];
        using var game = new TestGame().With("a.toml", bytes);

        Assert.Equal(text, game.App.Assets.Load<DataTable>("a.toml").Value["a"].AsText());
        Assert.Equal(log, game.Log.Split(',')[0]);
    }
}
