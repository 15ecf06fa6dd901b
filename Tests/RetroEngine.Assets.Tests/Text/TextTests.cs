using System.Globalization;
using System.Text;

namespace RetroEngine.Assets.Tests;

public class TextTests
{
    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Every_encoding_gives_the_same_text(int codePage, bool marked)
    {
        const string Text = "name = \"Café – 5 €\"";
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(
            Text, TextDecoder.Decode([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text)], "a.toml"));
    }

    [Fact]
    public void A_binary_file_is_not_text() =>
        Assert.Contains(
            "not a text file", Refusal.Of(() => TextDecoder.Decode(ImageSamples.All["plain.png"], "a.toml")));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Nothing_depends_on_the_locale(string name)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(name);
        try
        {
            Assert.Equal(1.5f, MapImporter.Import(MapSamples.All, "maps/level.tmx").Levels[0].Layers[0].Offset.X);
            Assert.Equal(0.5f, ModelImporter.Import(ModelSamples.All, "wall.obj").Materials[0].Color.W);
            Assert.Equal(".gif", ContentPath.Extension("ICON.GIF"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_decimal_comma_in_json_is_named() =>
        Assert.Matches("^a.json:2:.*decimal comma", Refusal.Of(() => JsonTree.Parse("{\n\"x\": 1,5}", "a.json")));

    [Theory]
    [InlineData("colour", "color")]
    [InlineData("SZIE", "size")]
    [InlineData("speed", null)]
    public void A_near_name_is_suggested(string typed, string? meant) =>
        Assert.Equal(meant, NearName.Find(typed, ["size", "color"]));
}
