using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using RetroEngine.Raster;

namespace RetroEngine.Cli;

/// <summary><c>retro trace</c>: plays recorded OpenGL calls on the renderer, to draw them or to time them.</summary>
internal static class TraceCommand
{
    private const int MostFrames = 1_000_000;

    public static Command Create() => new("trace", "Draws or times .gltrace files.") { CreateDraw(), CreateTime() };

    /// <summary>Draws each trace as NAME.png, carrying on past any that is refused.</summary>
    public static int Draw(IEnumerable<string> traces, string folder, int threads, TextWriter messages)
    {
        using var workers = new WorkerPool(threads);
        var drawn = new Dictionary<string, string>();
        int exitCode = 0;
        foreach (string trace in traces)
        {
            string picture = Path.Combine(folder, NameOf(trace) + ".png");
            if (!drawn.TryAdd(picture, trace) && drawn[picture] != trace)
            {
                messages.WriteLine($"{trace}: its picture would replace that of {drawn[picture]}; rename one of them");
                exitCode = 1;
                continue;
            }

            exitCode |= Play(trace, workers, messages, player =>
            {
                player.PlayAll();
                var image = new Image(player.Picture.Width, player.Picture.Height);
                player.Picture.ReadPixels(image.Pixels);
                Directory.CreateDirectory(folder);
                File.WriteAllBytes(picture, image.ToPng(alpha: false));
            });
        }

        return exitCode;
    }

    public static int Time(string trace, int frames, int threads, TextWriter output, TextWriter messages)
    {
        using var workers = new WorkerPool(threads);
        return Play(trace, workers, messages, player =>
        {
            double median = TraceTimer.Time(player, frames)[frames / 2];
            output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"median_ms={median:F4}"));
        });
    }

    private static Command CreateDraw()
    {
        var traces = new Argument<string[]>("TRACE")
        {
            Description = "Traces, gzipped or not.",
            Arity = ArgumentArity.OneOrMore,
        };
        var folder = new Option<string>("--out")
        {
            Description = "Where to write.",
            HelpName = "FOLDER",
            Required = true,
        };
        var threads = Threads();
        var command = new Command("draw", "Draws each trace as NAME.png.") { traces, folder, threads };
        command.SetAction(parsed =>
            Draw(
                parsed.GetRequiredValue(traces),
                parsed.GetRequiredValue(folder),
                parsed.GetValue(threads),
                Console.Error));
        return command;
    }

    private static Command CreateTime()
    {
        var trace = new Argument<string>("TRACE") { Description = "A trace, gzipped or not." };
        var frames = Count("--frames", "The frames to time.", MostFrames);
        frames.DefaultValueFactory = _ => 30;
        var threads = Threads();
        var command = new Command("time", "Warms up, then prints the median time of a trace's frame.")
        {
            trace,
            frames,
            threads,
        };
        command.SetAction(parsed =>
            Time(
                parsed.GetRequiredValue(trace),
                parsed.GetValue(frames),
                parsed.GetValue(threads),
                Console.Out,
                Console.Error));
        return command;
    }

    private static Option<int> Threads() =>
        Count("--threads", "The threads to draw on; one for each core by default.", WorkerPool.MaxThreads);

    private static Option<int> Count(string name, string description, int most)
    {
        return new Option<int>(name) { Description = description, HelpName = "N", CustomParser = Parse };

        int Parse(ArgumentResult result)
        {
            if (
                !int.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out int count)
                || count < 1
                || count > most)
            {
                result.AddError($"{name} must be a whole number from 1 to {most}");
            }

            return count;
        }
    }

    private static string NameOf(string trace)
    {
        string name = Path.GetFileName(trace);
        return Path.GetFileNameWithoutExtension(
            name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name);
    }

    private static int Play(string trace, WorkerPool workers, TextWriter messages, Action<TracePlayer> use)
    {
        try
        {
            if (!File.Exists(trace))
            {
                messages.WriteLine($"{trace}: there is no such file");
                return 1;
            }

            using var player = new TracePlayer(TraceParser.Load(trace), workers);
            use(player);
            return 0;
        }
        catch (TraceException refusal)
        {
            messages.WriteLine($"{trace}:{refusal.Line}: {refusal.Cause}");
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentException or OutOfMemoryException)
        {
            messages.WriteLine($"{trace}: {failure.Message}");
        }

        return 1;
    }
}
