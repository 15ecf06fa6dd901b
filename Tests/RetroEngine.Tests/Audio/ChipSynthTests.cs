namespace RetroEngine.Tests;

public sealed class ChipSynthTests
{
    [Theory]
    [InlineData("square")]
    [InlineData("triangle")]
    [InlineData("saw")]
    [InlineData("sine")]
    public void A_wave_has_its_frequency_volume_and_length(string wave)
    {
        var heard = Hear($"wave = \"{wave}\"\nfrequency = 300\nvolume = 0.5\nsustain = 0.4\ndecay = 0.1");
        Assert.Equal(300, SoundRig.Hertz(heard[..19_200]), 3f);
        Assert.Equal(0.5f, heard.Max(frame => frame.X), 0.02f);
        Assert.InRange(heard[23_900..24_000].Max(frame => Math.Abs(frame.X)), 1e-4f, 0.02f);
        Assert.All(heard[24_000..], frame => Assert.Equal(Vector2.Zero, frame));
    }

    [Fact]
    public void Notes_step_and_a_slide_glides_in_semitones()
    {
        var stepped = Hear("frequency = 400\nnotes = [0, 12]\nnote_length = 0.5\nsustain = 1");
        Assert.Equal(2, SoundRig.Hertz(stepped[24_000..]) / SoundRig.Hertz(stepped[..24_000]), 0.02f);
        var slid = Hear("frequency = 4000\nslide = -24\nsustain = 1");
        Assert.Equal(2000, SoundRig.Hertz(slid[21_600..26_400]), 20f);
    }

    [Fact]
    public void Noise_is_the_same_every_time_and_a_low_pass_softens_it()
    {
        var noise = Hear("wave = \"noise\"");
        Assert.True(noise.SequenceEqual(Hear("wave = \"noise\"")));
        Assert.True(SoundRig.LargestStep(Hear("wave = \"noise\"\nlow_pass = 300")) < SoundRig.LargestStep(noise) / 10);
    }

    [Theory]
    [InlineData("frequncy = 3", "a.sfx.toml:1:1: unknown key 'frequncy' in a sound effect; did you mean 'frequency'?")]
    [InlineData("sustain = 1e9", "a.sfx.toml:1:11: sustain must be from 0 to 10")]
    public void A_fault_names_its_place(string text, string message) =>
        Assert.Equal(message, Assert.Throws<ContentException>(() => Hear(text)).Message);

    private static Vector2[] Hear(string effect)
    {
        using var rig = new SoundRig();
        rig.Game.With("a.sfx.toml", effect).App.Audio.Play("a.sfx.toml");
        return rig.Hear(60);
    }
}
