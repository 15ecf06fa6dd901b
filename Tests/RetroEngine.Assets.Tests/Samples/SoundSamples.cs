namespace RetroEngine.Assets.Tests;

internal static class SoundSamples
{
    public static TestFiles All => new()
    {
        { "loop.wav", Wav(1, 1, 2, 16, new Bytes().U16(0, 16384, -16384, -32768), extra: Sampler(1, 2)) },
        { "ima.wav", Wav(0x11, 1, 8, 4, new Bytes().U16(100, 0).U8(0x77, 0x0F, 0, 0)) },
        { "ms.wav", Wav(2, 1, 8, 4, new Bytes().U8(1).U16(16, 200, 100).U8(0x1F)) },
        { "tone.ogg", Stored("tone.ogg") },
        { "tone.mp3", Stored("tone.mp3") },
        {
            "song.mod",
            Mod((0, 0, 428, 0xF03), (1, 1, 214, 0x437), (2, 0, 0, 0xE61), (3, 2, 300, 0x308), (4, 0, 0, 0xD00))
        },
    };

    public static AudioData Decode(string name) => AudioImporter.Decode(All[name], name);

    public static byte[] Wav(
        int encoding,
        int channels,
        int blockSize,
        int bits,
        byte[] data,
        byte[]? format = null,
        byte[]? extra = null) =>
        new Bytes().Text("RIFF").U32(0).Text("WAVEodd ").U32(1).U8(7, 0)
            .Text("fmt ").U32(16 + (format?.Length ?? 0)).U16(encoding, channels).U32(8000, 0).U16(blockSize, bits)
            .Raw(format ?? [])
            .Raw(extra ?? []).Text("data").U32(data.Length).Raw(data);

    /// <summary>
    /// One pattern and one looped square wave of 32 bytes; an effect is its three hexadecimal digits.
    /// </summary>
    public static byte[] Mod(params (int Row, int Channel, int Period, int Effect)[] notes)
    {
        byte[] pattern = new byte[1024];
        foreach (var (row, channel, period, effect) in notes)
        {
            byte[] cell = new Bytes().Big16(period, (period > 0 ? 0x1000 : 0) | effect);
            cell.CopyTo(pattern, (row * 16) + (channel * 4));
        }

        return new Bytes().Zeros(42).Big16(16).U8(0, 64).Big16(0, 16).Zeros(30 * 30).U8(1, 127).Zeros(128).Text("M.K.")
            .Raw(pattern).U8([.. Enumerable.Range(0, 32).Select(i => i < 16 ? 64L : -64)]);
    }

    private static byte[] Sampler(int first, int last) =>
        new Bytes().Text("smpl").U32(60).Zeros(28).U32(1, 0, 0, 0, first, last, 0, 0);

    /// <summary>
    /// A quarter second of 440 Hz at half of full scale, in mono at 22050 Hz, from SoX through oggenc and LAME.
    /// </summary>
    private static byte[] Stored(string name) =>
        File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Samples", name));
}
