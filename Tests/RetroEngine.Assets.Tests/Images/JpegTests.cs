namespace RetroEngine.Assets.Tests;

public class JpegTests
{
    private const int Restart = 0xFFD0;

    /// <summary>With the tables below, a block of middle grey: two zero bits, padded with ones.</summary>
    private const int Block = 0x3F;

    [Fact]
    public void A_jpeg_with_restart_markers_is_read()
    {
        var image = Image.Decode(TwoBlocks(new Bytes().U8(Block).Big16(Restart).U8(Block)), "a.jpg");
        Assert.Equal(Enumerable.Repeat(new Rgba(128, 128, 128), 16 * 8), image.Colors.ToArray());
    }

    [Fact]
    public void A_jpeg_that_lacks_a_restart_is_refused() => AssertDamaged(TwoBlocks([Block]));

    [Fact]
    public void A_jpeg_with_rubbish_before_a_restart_is_refused() =>
        AssertDamaged(TwoBlocks(new Bytes().U8(Block).Zeros(9).Big16(Restart).U8(Block)));

    [Fact]
    public void A_jpeg_with_a_component_that_no_scan_covers_is_refused() =>
        AssertDamaged(TwoBlocks(new Bytes().U8(Block).Big16(Restart).U8(Block), components: 3));

    [Fact]
    public void A_jpeg_with_a_table_that_the_decoder_stops_at_is_refused()
    {
        byte[] bytes = ImageSamples.Jpeg(Rgba.White);
        int tables = bytes.AsSpan().IndexOf<byte>([0xFF, 0xC4]);
        bytes[tables + 4] = 9;
        AssertDamaged(bytes);
    }

    private static void AssertDamaged(byte[] bytes) =>
        Assert.Contains("the JPEG image is damaged", Refusal.Of(() => Image.Decode(bytes, "a.jpg")));

    /// <summary>16x8 pixels, with a restart after each block and one scan, of the first component.</summary>
    private static byte[] TwoBlocks(byte[] scan, int components = 1)
    {
        var file = new Bytes().Big16(0xFFD8, 0xFFDB, 67).Zeros(65);
        file.Big16(0xFFC0, 8 + (3 * components)).U8(8).Big16(8, 16).U8(components);
        for (int id = 1; id <= components; id++)
        {
            file.U8(id, 0x11, 0);
        }

        file.Big16(0xFFC4, 38).U8(0x00, 1).Zeros(16).U8(0x10, 1).Zeros(16);
        return file.Big16(0xFFDD, 4, 1, 0xFFDA, 8).U8(1, 1, 0, 0, 63, 0).Raw(scan).Big16(0xFFD9);
    }
}
