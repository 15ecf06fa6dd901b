namespace RetroEngine.Assets.Tests;

public class AudioImporterTests
{
    public static TheoryData<byte[]> HalfAndMinusHalf =>
    [
        SoundSamples.Wav(1, 1, 1, 8, [192, 64]),
        SoundSamples.Wav(1, 2, 6, 24, [0, 0, 0x40, 0, 0, 0xC0]),
        SoundSamples.Wav(3, 1, 4, 32, new Bytes().Floats(0.5f, -0.5f)),
        SoundSamples.Wav(3, 1, 8, 64, [.. BitConverter.GetBytes(0.5), .. BitConverter.GetBytes(-0.5)]),
        SoundSamples.Wav(
            0xFFFE, 1, 4, 32, new Bytes().U32(0x40000000, 0xC0000000), new Bytes().U16(22, 24).U32(4, 1).Zeros(12)),
        (byte[])new Bytes().Text("RIFX").Big32(0).Text("WAVEfmt ").Big32(16).Big16(1, 1).Big32(8000, 0).Big16(2, 16)
            .Text("data").Big32(-1).Big16(16384, -16384),
    ];

    [Theory]
    [MemberData(nameof(HalfAndMinusHalf))]
    public void Every_width_of_sample_has_one_scale(byte[] wav) =>
        Assert.Equal([0.5f, -0.5f], AudioImporter.Decode(wav, "a.wav").Samples);

    [Fact]
    public void A_sampler_loop_includes_its_last_frame() =>
        Assert.Equal(new AudioLoop(1, 3), SoundSamples.Decode("loop.wav").Loop);

    [Theory]
    [InlineData("ima.wav", new[] { 100, 111, 141, 78, 87 })]
    [InlineData("ms.wav", new[] { 100, 200, 316, 416 })]
    public void Adpcm_follows_its_step_tables(string name, int[] expected) => Assert.Equal(
        expected, SoundSamples.Decode(name).Samples.Take(expected.Length)
            .Select(sample => (int)(sample * 32768)));

    [Theory]
    [InlineData("tone.ogg")]
    [InlineData("tone.mp3")]
    public void A_compressed_tone_has_its_exact_length_and_phase(string name)
    {
        var sound = SoundSamples.Decode(name);
        Assert.Equal((1, 22050, 5513), (sound.Channels, sound.Rate, sound.Frames));
        Assert.All(
            Enumerable.Range(500, 4500),
            i => Assert.Equal(0.5 * Math.Sin(Math.Tau * 440 * i / 22050), sound.Samples[i], 0.05));
    }

    [Fact]
    public void An_ogg_takes_its_loop_from_comments() =>
        Assert.Equal(new AudioLoop(1000, 3000), SoundSamples.Decode("tone.ogg").Loop);

    [Theory]
    [InlineData("tone.ogg")]
    [InlineData("tone.mp3")]
    [InlineData("song.mod")]
    public void Seeking_lands_on_the_very_frame(string name)
    {
        var whole = SoundSamples.Decode(name);
        using var decoder = AudioImporter.Open(SoundSamples.All[name], name);
        float[] block = new float[100];
        foreach (int frame in (int[])[4001, 17, 0])
        {
            decoder.Seek(frame);
            Assert.Equal(block.Length, decoder.Read(block));
            Assert.All(
                block.Index(),
                pair => Assert.Equal(whole.Samples[(frame * whole.Channels) + pair.Index], pair.Item, 1e-4));
        }
    }

    [Theory]
    [InlineData("loop.wav")]
    [InlineData("tone.ogg")]
    [InlineData("tone.mp3")]
    [InlineData("song.mod")]
    public void A_half_written_sound_is_refused(string name)
    {
        byte[] bytes = SoundSamples.All[name];
        Assert.StartsWith(name, Refusal.Of(() => AudioImporter.Decode(bytes[..(bytes.Length * 2 / 3)], name)));
    }

    [Theory]
    [InlineData(0x000, 64 * 6, 0)]
    [InlineData(0xF03, (8 * 6) + (56 * 3), 0)]
    [InlineData(0xD00, 9 * 6, 0)]
    [InlineData(0xD08, 9 * 6, 8 * 6)]
    [InlineData(0xE62, (64 + 18) * 6, 0)]
    [InlineData(0xEE3, 67 * 6, 0)]
    [InlineData(0xF00, 8 * 6, null)]
    public void A_module_lasts_until_it_comes_round(int effect, int ticks, int? loopTick)
    {
        using var decoder = AudioImporter.Open(SoundSamples.Mod((8, 0, 0, effect)), "a.mod");
        Assert.Equal((ticks * 882, loopTick * 882), (decoder.Frames, decoder.Loop?.Start));
    }

    [Fact]
    public void Rubbish_in_the_orders_that_a_module_never_plays_is_ignored()
    {
        const int LastOrderAt = 1079;
        byte[] bytes = SoundSamples.All["song.mod"];
        bytes[LastOrderAt] = 77;
        Assert.Equal(SoundSamples.Decode("song.mod").Samples, AudioImporter.Decode(bytes, "a.mod").Samples);
    }

    [Fact]
    public void A_wav_may_hold_mp3()
    {
        byte[] wav = SoundSamples.Wav(0x55, 1, 1, 0, SoundSamples.All["tone.mp3"]);
        Assert.Equal(SoundSamples.Decode("tone.mp3").Samples, AudioImporter.Decode(wav, "a.wav").Samples);
    }

    [Fact]
    public void A_module_plays_at_the_pitch_of_its_period_until_its_volume_is_cut()
    {
        var sound =
            AudioImporter.Decode(SoundSamples.Mod((0, 0, 428, 0), (10, 0, 0, 0xC00), (11, 0, 0, 0xD00)), "a.mod");
        int cycles = Enumerable.Range(1, 44100).Count(i => sound.Samples[(i - 1) * 2] < 0 && sound.Samples[i * 2] >= 0);
        Assert.InRange(cycles, (3_546_895 / 428 / 32) - 1, (3_546_895 / 428 / 32) + 1);
        Assert.All(sound.Samples[(((10 * 6 * 882) + 256) * 2)..], sample => Assert.Equal(0, sample));
    }

    [Fact]
    public void A_module_starts_a_note_at_once_but_glides_to_a_new_volume()
    {
        var sound = AudioImporter.Decode(SoundSamples.Mod((0, 0, 428, 0), (1, 0, 0, 0xC00)), "a.mod");
        float full = sound.Samples.Max();

        Assert.Equal(full, sound.Samples[0]);
        Assert.InRange(sound.Samples[(((6 * 882) + 128) * 2)..].Max(Math.Abs), full * 0.3f, full * 0.5f);
    }
}
