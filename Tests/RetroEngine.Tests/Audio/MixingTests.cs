using System.Runtime.InteropServices;

namespace RetroEngine.Tests;

public sealed class MixingTests : IDisposable
{
    private static readonly float[] Ramp = [.. Enumerable.Range(1, 1000).Select(index => index / 1024f)];

    private readonly SoundRig _rig = new();

    private Audio Audio => _rig.Audio;

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void A_sound_plays_unchanged_from_its_first_sample_to_its_last()
    {
        float[] falling = [.. Ramp.AsEnumerable().Reverse()];
        Audio.Play(new SoundClip(falling, 1, Mixer.Rate));
        Assert.Equal([.. falling, .. new float[600]], _rig.Hear(2).Select(frame => frame.Y));
    }

    [Fact]
    public void A_stop_ramps_over_five_milliseconds()
    {
        var voice = Audio.Play("level.wav", loop: true);
        var before = _rig.Hear();
        Audio.Stop(voice);
        var after = _rig.Hear();
        Assert.InRange(SoundRig.LargestStep([.. before, .. after]), 0, 0.003f);
        Assert.Equal((0.25f, 0), (MathF.Round(after[119].X, 3), after[240].X));
    }

    [Fact]
    public void Changes_of_volume_pan_and_bus_ramp()
    {
        var voice = Audio.Play("level.wav", loop: true);
        var before = _rig.Hear();
        Audio.SetVolume(voice, 0.5f);
        Audio.SetPan(voice, 1);
        Audio.SetBusVolume("effects", 0.5f);
        Audio.Duck("master", 0.5f);
        Audio.SetBusVolume("music", 0);
        var after = _rig.Hear();
        Assert.InRange(SoundRig.LargestStep([.. before, .. after]), 0, 0.003f);
        Assert.Equal(0, Vector2.Distance(new Vector2(0, 0.0625f), after[^1]), 1e-6f);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_loop_is_exact_to_the_sample_after_its_intro(bool streamed)
    {
        var file = SoundRig.Wav(Ramp, loop: (100, 433));
        using var decoder = AudioImporter.Open(file, "loop.wav");
        _rig.Game.With("loop.wav", file);
        var clip = streamed
            ? new SoundClip(decoder, file, "loop.wav")
            : _rig.Game.App.Assets.Load<SoundClip>("loop.wav").Value;
        Audio.Play(clip, loop: true);
        var heard = _rig.Hear(200).Select(frame => frame.X).ToArray();
        Assert.True(heard.SequenceEqual(heard.Select((_, i) => Ramp[i < 100 ? i : 100 + ((i - 100) % 333)])));
    }

    [Fact]
    public void A_stream_that_is_decoded_on_its_own_thread_arrives_whole()
    {
        var file = SoundRig.Wav(Ramp);
        using var decoder = AudioImporter.Open(file, "long.wav");
        using var game = new TestGame();
        var mixer = game.App.Audio.OpenMixer(realTime: true);
        game.App.Audio.Play(new SoundClip(decoder, file, "long.wav"));
        game.Tick();
        List<float> heard = [];
        var block = new Vector2[64];
        SpinWait.SpinUntil(
            () =>
            {
                mixer.Read(MemoryMarshal.Cast<Vector2, float>(block.AsSpan()));
                heard.AddRange(block.Select(frame => frame.X).Where(sample => sample != 0));
                return heard.Count >= Ramp.Length;
            },
            TimeSpan.FromMinutes(1));
        Assert.Equal(Ramp, heard);
    }

    [Theory]
    [InlineData(22050, 1, 441)]
    [InlineData(44100, 0.5f, 441)]
    [InlineData(44100, 2, 1764)]
    public void Rate_and_pitch_set_the_frequency_and_a_resampled_loop_has_no_seam(int rate, float pitch, int hertz)
    {
        float[] cycle = [.. Enumerable.Range(0, 50).Select(index => MathF.Sin(index * float.Tau / 50) / 2)];
        Audio.Play(new SoundClip(cycle, 1, rate), pitch: pitch, loop: true);
        var heard = _rig.Hear(60);
        var error = Enumerable.Range(4, heard.Length - 4)
            .Max(i => Math.Abs(heard[i].X - (Math.Sin(i * Math.Tau * hertz / Mixer.Rate) / 2)));
        Assert.InRange(error, 0, 1e-4);
    }

    [Fact]
    public void Music_cross_fades_at_constant_power_and_the_same_piece_carries_on()
    {
        var first = Audio.PlayMusic("left.wav");
        _rig.Hear();
        Assert.Equal(first, Audio.PlayMusic("left.wav", fade: 1));
        Audio.PlayMusic("right.wav", fade: 1);
        var heard = _rig.Hear(62);
        Assert.All(heard[SoundRig.FramesPerTick..], frame => Assert.Equal(0.5f, frame.Length(), 0.01f));
        Assert.Equal(heard[23_999].X, heard[23_999].Y, 0.01f);
        Assert.Equal(
            (new Vector2(0, 0.5f), false, "right.wav"), (heard[^1], Audio.IsPlaying(first), Audio.CurrentMusic));
    }

    [Fact]
    public void A_paused_voice_goes_on_from_where_it_was()
    {
        var voice = Audio.Play("level.wav");
        _rig.Hear();
        Audio.SetPaused(voice, true);
        Assert.Equal((Vector2.Zero, true), (_rig.Hear(10)[^1], Audio.IsPlaying(voice)));
        Audio.SetPaused(voice, false);
        Assert.Equal(0.5f, _rig.Hear()[^1].X, 1e-6f);
    }

    [Fact]
    public void A_flood_of_sounds_neither_clips_nor_ends_the_music()
    {
        Audio.PlayMusic("left.wav");
        for (var i = 0; i < 500; i++)
        {
            Audio.Play("level.wav", volume: i % 7 == 0 ? float.NaN : 1, pitch: i % 9 == 0 ? float.PositiveInfinity : 1);
        }

        Assert.InRange(_rig.Hear(2).Max(frame => frame.X), 0.99f, 1.000001f);
        Assert.Equal("left.wav", Audio.CurrentMusic);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void With_no_device_or_one_that_stopped_reading_sounds_end_on_the_same_tick(bool hasDevice)
    {
        using var game = new TestGame().With("a.wav", SoundRig.Wav(new float[4 * SoundRig.FramesPerTick]));
        if (hasDevice)
        {
            game.App.Audio.OpenMixer(realTime: false);
        }

        for (var round = 0; round < 200; round++)
        {
            var voice = game.App.Audio.Play("a.wav", pitch: 2);
            Assert.Equal(
                (true, false), (game.Tick().App.Audio.IsPlaying(voice), game.Tick().App.Audio.IsPlaying(voice)));
        }
    }

    [Fact]
    public void More_sounds_at_once_than_ever_before_allocate_nothing()
    {
        var clip = new SoundClip(Ramp, 1, Mixer.Rate);
        _rig.Hear();
        Assert.Equal(0, Allocations.Of(
            () =>
            {
                Audio.Play(clip, loop: true);
                _rig.Game.Tick();
            },
            rounds: VoicePool.Capacity / 2));
    }

    [Fact]
    public void Playing_and_mixing_allocate_nothing()
    {
        using var rig = new SoundRig("[[node]]\npath = \"Hum\"\nSound3D = { file = \"level.wav\", loop = true }\n");
        rig.Audio.PlayMusic("left.wav");
        var block = new float[SoundRig.FramesPerTick * 2];
        Assert.Equal(0, Allocations.Of(() =>
        {
            rig.Audio.PlayAt("level.wav", Vector2.One, pitch: 1.3f);
            rig.Game.Tick();
            rig.Mixer.Read(block);
        }));
    }
}
