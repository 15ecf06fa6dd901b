using System.Runtime.InteropServices;
using RetroEngine.Sdl;
using SDL;
using static SDL.SDL3;

namespace RetroEngine.Player.Tests;

/// <summary>SDL's state belongs to the process, so every test that starts it here is in this one class.</summary>
public sealed unsafe class DeviceTests : IDisposable
{
    private readonly TestGame _game = new TestGame()
        .With("beep.sfx.toml", "wave = \"sine\"\nfrequency = 1000\nvolume = 0.5\nsustain = 0.1\ndecay = 0")
        .Start();

    public DeviceTests()
    {
        Hint(SDL_HINT_VIDEO_DRIVER, "dummy");
        Hint(SDL_HINT_AUDIO_DRIVER, "dummy");
        Hint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    }

    public void Dispose() => _game.Dispose();

    [Fact]
    public void Virtual_pads_drive_their_own_players_and_unplugging_one_moves_nobody()
    {
        using var host = new SdlHost(_game.App);
        var input = _game.App.Input;
        Step(host);
        Assert.SkipWhen(input.HasPad(1), "a real gamepad is plugged in");
        var (first, second) = (AttachPad(), AttachPad());
        Step(host);
        SDL_SetJoystickVirtualButton(SDL_GetJoystickFromID(first), (int)PadButton.South, true);
        SDL_SetJoystickVirtualAxis(SDL_GetJoystickFromID(second), (int)PadAxis.LeftY, short.MinValue);
        Step(host);
        Assert.Equal((true, false), (input.JustPressed("ui_accept", 1), input.JustPressed("ui_accept", 2)));
        Assert.Equal((0, 1), (input.Strength("ui_up", 1), input.Strength("ui_up", 2)));

        SDL_DetachVirtualJoystick(first);
        Step(host);
        Assert.Equal((false, true), (input.HasPad(1), input.JustReleased("ui_accept", 1)));
        Assert.Equal((true, 1), (input.HasPad(2), input.Strength("ui_up", 2)));
    }

    [Fact]
    public void A_sound_reaches_the_file_of_the_disk_driver()
    {
        using var folder = new TempFolder();
        var file = new FileInfo(folder.PathOf("sound.raw"));
        Hint(SDL_HINT_AUDIO_DRIVER, "disk");
        Hint(SDL_HINT_AUDIO_DISK_OUTPUT_FILE, file.FullName);
        Hint(SDL_HINT_AUDIO_FORMAT, "F32");
        Hint(SDL_HINT_AUDIO_FREQUENCY, "48000");
        using (var host = new SdlHost(_game.App))
        {
            _game.App.Audio.Play("beep.sfx.toml", pan: -1);
            Step(host);
            var enough = Length(file) + (Mixer.Rate / 3 * 8);
            Assert.True(SpinWait.SpinUntil(() => Length(file) > enough, TimeSpan.FromMinutes(1)));
        }

        var frames = MemoryMarshal.Cast<byte, Vector2>(File.ReadAllBytes(file.FullName)).ToArray();
        Assert.Equal(0.5f, frames.Max(frame => frame.X), 0.01f);
        Assert.Equal(0, frames.Max(frame => frame.Y));
        Assert.Equal(100, frames.Zip(frames[1..]).Count(pair => pair.First.X > 0 && pair.Second.X < 0));

        static long Length(FileInfo file)
        {
            file.Refresh();
            return file.Length;
        }
    }

    [Fact]
    public void Without_a_sound_device_the_game_says_so_and_plays_on()
    {
        Hint(SDL_HINT_AUDIO_DRIVER, "none of that name");
        using var host = new SdlHost(_game.App);
        var voice = _game.App.Audio.Play("beep.sfx.toml");
        Assert.True(_game.Tick(5).App.Audio.IsPlaying(voice));
        Assert.False(_game.Tick(2).App.Audio.IsPlaying(voice));
        Assert.Contains("playing without sound", _game.Log);
    }

    [Fact]
    public void Closing_the_window_ends_the_run()
    {
        using var host = new SdlHost(_game.App);
        Assert.True(host.PumpEvents());
        var quit = new SDL_Event { type = (uint)SDL_EventType.SDL_EVENT_QUIT };
        SDL_PushEvent(&quit);
        Assert.False(host.PumpEvents());
    }

    [Fact]
    public void A_steady_frame_in_a_window_allocates_nothing()
    {
        using var host = new SdlHost(_game.App);
        Assert.Equal(0, Allocations.Of(
            () =>
            {
                host.WaitForFrame(1000);
                Step(host);
                _game.App.Draw();
                host.Present();
            },
            rounds: 10));
    }

    private static void Hint(ReadOnlySpan<byte> name, string value) =>
        SDL_SetHintWithPriority(name, value, SDL_HintPriority.SDL_HINT_OVERRIDE);

    private static SDL_JoystickID AttachPad()
    {
        var description = new SDL_VirtualJoystickDesc
        {
            version = (uint)sizeof(SDL_VirtualJoystickDesc),
            type = (ushort)SDL_JoystickType.SDL_JOYSTICK_TYPE_GAMEPAD,
            naxes = 6,
            nbuttons = 15,
        };
        return SDL_AttachVirtualJoystick(&description);
    }

    private void Step(SdlHost host)
    {
        host.PumpEvents();
        _game.Tick();
    }
}
