using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace RetroEngine;

/// <summary>The flags that every game takes, as options of a command.</summary>
internal sealed class PlayerFlags
{
    private const int MaxThreads = 256;
    private const int MaxFramesPerSecond = 1000;

    private readonly Command _command;
    private readonly Option<string> _scene;
    private readonly Option<string[]> _mods;
    private readonly Option<bool> _noMods;
    private readonly Option<string> _look;
    private readonly Option<Vector2I?> _size;
    private readonly Option<long?> _threads;
    private readonly Option<long?> _seed;
    private readonly Option<string> _userFolder;
    private readonly Option<string> _record;
    private readonly Option<string> _replay;
    private readonly Option<bool> _headless;
    private readonly Option<long?> _frames;
    private readonly Option<long?> _fps;
    private readonly Option<string> _screenshot;
    private readonly Option<string> _capture;
    private readonly Option<bool> _stats;

    public PlayerFlags(Command command)
    {
        _command = command;
        _scene = Text<string>("--scene", "FILE", "Start in this scene, named from the project's root.");
        _mods = Text<string[]>("--mod", "PATH", "Load this mod, a folder or zip. May be repeated.");
        _mods.Arity = ArgumentArity.OneOrMore;
        _noMods = Switch("--no-mods", "Leave out the installed mods.");
        _look = Text<string>("--look", "NAME", "Draw with this look.");
        _size = Add<Vector2I?>("--size", "WxH", "The size of the screen, such as 320x240.");
        _size.CustomParser = ParseSize;
        _threads = Number("--threads", 1, MaxThreads, "Draw on this many threads.");
        _seed = Number("--seed", long.MinValue, long.MaxValue, "The seed of the random source.");
        _userFolder = Text<string>("--user-dir", "FOLDER", "Keep saves, settings and crash reports here.");
        _record = Text<string>("--record", "FILE", "Write a replay of this run.");
        _replay = Text<string>("--replay", "FILE", "Play a replay, and end with it.");
        _headless = Switch("--headless", "Run one tick a frame, without waiting, a window or sound.");
        _frames = Number("--frames", 1, int.MaxValue, "End after this many frames.");
        _fps = Number("--fps", 1, MaxFramesPerSecond, "Show at most this many frames a second.");
        _screenshot = Text<string>("--screenshot", "FILE.png", "Save a picture of the last frame.");
        _capture = Text<string>("--capture", "FILE.gltrace", "Save the drawing commands of the last frame.");
        _stats = Switch("--stats", "End with one JSON line of timings and hashes.");
    }

    public PlayerOptions Read(ParseResult parsed) => new()
    {
        Scene = parsed.GetValue(_scene),
        Mods = parsed.GetValue(_mods) ?? [],
        NoMods = parsed.GetValue(_noMods),
        Look = parsed.GetValue(_look),
        Size = parsed.GetValue(_size),
        Threads = (int?)parsed.GetValue(_threads),
        Seed = parsed.GetValue(_seed),
        UserFolder = parsed.GetValue(_userFolder),
        Record = parsed.GetValue(_record),
        Replay = parsed.GetValue(_replay),
        Headless = parsed.GetValue(_headless),
        Frames = (int?)parsed.GetValue(_frames),
        FramesPerSecond = (int?)parsed.GetValue(_fps),
        Screenshot = parsed.GetValue(_screenshot),
        Capture = parsed.GetValue(_capture),
        Stats = parsed.GetValue(_stats),
    };

    private static Vector2I? ParseSize(ArgumentResult result)
    {
        var text = result.Tokens[^1].Value;
        if (text.Split('x', 'X') is [var x, var y]
            && Parse(x, 1, Project.MaxScreenSide) is { } width && Parse(y, 1, Project.MaxScreenSide) is { } height)
        {
            return new Vector2I((int)width, (int)height);
        }

        result.AddError(
            $"--size takes a size such as 320x240, with sides from 1 to {Project.MaxScreenSide}, not '{text}'");
        return null;
    }

    private static long? Parse(string text, long min, long max)
    {
        var isNumber = long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number);
        return isNumber && number >= min && number <= max ? number : null;
    }

    private Option<long?> Number(string name, long min, long max, string description)
    {
        var option = Add<long?>(name, "N", description);
        option.CustomParser = result =>
        {
            var text = result.Tokens[^1].Value;
            var number = Parse(text, min, max);
            if (number is null)
            {
                var range = min < 0 ? "" : $" from {min} to {max}";
                result.AddError($"{name} takes a whole number{range}, not '{text}'");
            }

            return number;
        };
        return option;
    }

    private Option<T> Text<T>(string name, string placeholder, string description)
    {
        var option = Add<T>(name, placeholder, description);
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value is "" or ['-', '-', ..]))
            {
                result.AddError($"{name} needs a value: {name} {placeholder}");
            }
        });
        return option;
    }

    private Option<bool> Switch(string name, string description)
    {
        var option = Add<bool>(name, null, description);
        option.Arity = ArgumentArity.Zero;
        return option;
    }

    private Option<T> Add<T>(string name, string? placeholder, string description)
    {
        var option = new Option<T>(name) { Description = description, HelpName = placeholder };
        _command.Options.Add(option);
        return option;
    }
}
