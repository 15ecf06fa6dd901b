using static RetroEngine.Assets.Tests.SpriteSamples;

namespace RetroEngine.Assets.Tests;

public class AsepriteTests
{
    private static readonly Rgba Red = new(255, 0, 0);

    [Fact]
    public void Frames_keep_their_times_tags_and_linked_cels_and_hide_a_hidden_group()
    {
        var sprite = AsepriteImporter.Import(All, "hero.aseprite");
        Assert.Equal([Red, default, default, Red], sprite.Sheet.Colors.ToArray());
        Assert.Equal([0.05f, 0.1f], sprite.FrameSeconds);
        Assert.Equal(new SpriteTag("walk", 0, 1, SpriteDirection.PingPong, 3), Assert.Single(sprite.Tags));
        Assert.Equal(new SpriteSlice("hit", new(1, 0, 1, 1), null, new Vector2(5, 6)), Assert.Single(sprite.Slices));
    }

    [Fact]
    public void A_frame_without_a_time_takes_the_speed_of_the_file()
    {
        const int SpeedAt = 18;
        const int FirstTimeAt = 136;
        var files = All;
        files["hero.aseprite"][SpeedAt] = 250;
        files["hero.aseprite"][FirstTimeAt] = 0;
        Assert.Equal([0.25f, 0.1f], AsepriteImporter.Import(files, "hero.aseprite").FrameSeconds);
    }

    [Fact]
    public void One_group_can_be_drawn_alone()
    {
        Assert.Equal(
            [default, new Rgba(0, 255, 0)],
            AsepriteImporter.Import(All, "hero.aseprite", "gear").Sheet.Colors[..2].ToArray());
        Assert.Contains(
            "did you mean 'Gear'?", Refusal.Of(() => AsepriteImporter.Import(All, "hero.aseprite", "Gaer")));
    }

    [Fact]
    public void A_tilemap_flips_its_indexed_tiles() =>
        Assert.Equal(
            [new Rgba(1, 2, 3), new Rgba(9, 8, 7)], Image.Load(All, "tiles.aseprite").Colors.ToArray());

    [Fact]
    public void A_cel_with_a_z_index_rises_over_the_next_layer()
    {
        byte[] file =
            File(32, [Layer("A"), Layer("B"), Cel(0, 0, [255, 0, 0, 255], z: 1), Cel(1, 0, [0, 0, 255, 255])]);
        Assert.Equal(Red, Image.Decode(file, "a.ase").Colors[0]);
    }

    [Theory]
    [InlineData("Normal", 128, 150)]
    [InlineData("Multiply", 255, 78)]
    [InlineData("Screen", 255, 222)]
    [InlineData("Overlay", 255, 188)]
    [InlineData("ColorBurn", 255, 115)]
    [InlineData("Difference", 255, 100)]
    [InlineData("Addition", 255, 255)]
    [InlineData("Color", 255, 200)]
    [InlineData("Luminosity", 255, 100)]
    public void A_layer_blends_by_its_mode(string mode, int opacity, int expected)
    {
        var top = Layer("B", blend: Enum.Parse<AsepriteBlend>(mode), opacity: opacity);
        byte[] file = File(16, [Layer("A"), top, Cel(0, 0, [200, 255]), Cel(1, 0, [100, 255])]);
        Assert.InRange(Image.Decode(file, "a.ase").Colors[0].R, expected - 1, expected);
    }
}
