namespace RetroEngine.Assets.Tests;

public class ImageImporterTests
{
    public static TheoryData<string> Names => [.. ImageSamples.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_format_gives_the_same_pixels(string name) =>
        Assert.Equal(ImageSamples.Colors, Image.Load(ImageSamples.All, name).Colors.ToArray());

    [Theory]
    [MemberData(nameof(Names))]
    public void A_half_written_file_is_refused_by_name(string name)
    {
        byte[] bytes = ImageSamples.All[name];
        for (int length = 0; length < bytes.Length - 3; length++)
        {
            Assert.StartsWith(name, Refusal.Of(() => Image.Decode(bytes[..length], name)));
        }
    }

    [Fact]
    public void A_jpeg_is_known_by_its_bytes_and_must_be_whole()
    {
        byte[] bytes = ImageSamples.Jpeg(new Rgba(200, 100, 50));
        var color = Image.Decode(bytes, "misnamed.png").Colors[0];
        Assert.InRange(Math.Abs(color.R - 200) + Math.Abs(color.G - 100) + Math.Abs(color.B - 50), 0, 4);
        Assert.Contains("cut short", Refusal.Of(() => Image.Decode(bytes[..^6], "photo.jpg")));
    }

    [Fact]
    public void A_jpeg_is_not_taken_for_a_sprite_by_the_length_of_its_first_segment()
    {
        const int AsepriteMagic = 0xE0A5;
        byte[] plain = ImageSamples.Jpeg(new Rgba(200, 100, 50));
        byte[] tagged = new Bytes().Big16(0xFFD8, 0xFFE1, AsepriteMagic).Zeros(AsepriteMagic - 2).Raw(plain[2..]);
        Assert.Equal(Image.Decode(plain, "a.jpg").Pixels, Image.Decode(tagged, "a.jpg").Pixels);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_gif_makes_room_for_a_frame_that_is_larger_than_its_screen(byte side)
    {
        byte[] bytes = ImageSamples.All["plain.gif"];
        bytes[6] = side;
        bytes[8] = side;
        Assert.Equal(ImageSamples.Colors, Image.Decode(bytes, "a.gif").Colors.ToArray());
    }

    [Fact]
    public void A_picture_refuses_a_size_that_it_cannot_have()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new Image(0, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Image(40_000, 40_000));
        Assert.Contains("needs 16 bytes", Assert.Throws<ArgumentException>(() => new Image(2, 2, [1])).Message);
    }

    [Fact]
    public void A_bitmap_has_black_for_one() =>
        Assert.Equal(
            [Rgba.Black, Rgba.White],
            Image.Decode(new Bytes().Text("P4 2 1\n").U8(0x80), "a.pbm").Colors.ToArray());

    [Fact]
    public void A_png_with_a_changed_byte_is_refused()
    {
        byte[] bytes = ImageSamples.All["plain.png"];
        bytes[^20] ^= 1;
        Assert.Contains("checksum", Refusal.Of(() => Image.Decode(bytes, "a.png")));
    }

    [Fact]
    public void A_png_that_unpacks_past_its_size_is_refused_before_it_does()
    {
        byte[] chunk = new Bytes().Text("IDAT").Raw(Bytes.Zlib(new byte[20_000_000]));
        byte[] plain = ImageSamples.All["plain.png"];
        byte[] bytes = new Bytes().Raw(plain[..33]).Big32(chunk.Length - 4).Raw(chunk).Big32(Crc32.Of(chunk))
            .Raw(plain[^12..]);
        Assert.Contains("do not match its size", Refusal.Cheaply(() => Image.Decode(bytes, "a.png")));
    }

    [Theory]
    [InlineData(20_000, 1, "the limit is 16384 a side")]
    [InlineData(10_000, 10_000, "the limit is")]
    [InlineData(8_000, 8_000, "cut short")]
    public void A_huge_size_is_refused_before_its_memory_is_taken(int width, int height, string cause) =>
        Assert.Contains(
            cause,
            Refusal.Cheaply(() => Image.Decode(ImageSamples.Bmp(24, 0, [], [], width, height), "a.bmp")));
}
