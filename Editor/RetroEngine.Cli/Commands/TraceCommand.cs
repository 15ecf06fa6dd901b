using System.CommandLine;
using System.Globalization;
using RetroEngine.Raster;

namespace RetroEngine.Cli;

/// <summary><c>retro trace</c>: plays recorded OpenGL calls on the renderer, to draw them or to time them.</summary>
internal static class TraceCommand
{
    private const int MaxFrames = 1_000_000;
    private const int DefaultFrames = 30;

    public static Command Create() => new("trace", "Draws or times .gltrace files.") { CreateDraw(), CreateTime() };

    private static Command CreateDraw()
    {
        var traces = PathInputs.Several("TRACE", "Traces, gzipped or not.");
        var folder = PathInputs.Output("FOLDER", "The folder for the pictures.");
        var threads = Threads();
        var command = new Command("draw", "Draws each trace as NAME.png.") { traces, folder, threads };
        command.SetAction(parsed =>
            Draw(parsed.GetRequiredValue(traces), parsed.GetRequiredValue(folder), parsed.GetValue(threads)));
        return command;
    }

    private static Command CreateTime()
    {
        var trace = PathInputs.Required("TRACE", "A trace, gzipped or not.");
        var frames = Count("--frames", "Time this many frames.", MaxFrames);
        frames.DefaultValueFactory = _ => DefaultFrames;
        var threads = Threads();
        var command = new Command("time", "Warms up, then prints the median time of a trace's frame.")
        {
            trace,
            frames,
            threads,
        };
        command.SetAction(parsed =>
            Time(parsed.GetRequiredValue(trace), parsed.GetValue(frames), parsed.GetValue(threads)));
        return command;
    }

    private static Option<int> Threads() =>
        Count("--threads", "Draw on this many threads; one for each core by default.", WorkerPool.MaxThreads);

    private static Option<int> Count(string name, string description, int max) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (!int.TryParse(text, CultureInfo.InvariantCulture, out int count) || count < 1 || count > max)
            {
                result.AddError($"{name} takes a whole number from 1 to {max}, not '{text}'");
            }

            return count;
        },
    };

    /// <summary>Carries on past any trace that is refused.</summary>
    private static int Draw(string[] traces, string folder, int threads)
    {
        using var workers = new WorkerPool(threads);
        var traceOfPicture = new Dictionary<string, string>();
        bool hasFailed = false;
        foreach (string trace in traces.Distinct())
        {
            string picture = Path.Combine(folder, NameOf(trace) + ".png");
            if (traceOfPicture.TryAdd(picture, trace))
            {
                hasFailed |= !TryPlay(trace, workers, player => Save(player, picture));
            }
            else
            {
                string other = traceOfPicture[picture];
                Console.Error.WriteLine($"{trace}: its picture would replace that of {other}; rename one of them");
                hasFailed = true;
            }
        }

        return hasFailed ? ExitCode.Failed : ExitCode.Done;
    }

    private static int Time(string trace, int frames, int threads)
    {
        using var workers = new WorkerPool(threads);
        bool isTimed = TryPlay(trace, workers, player =>
        {
            double median = TraceTimer.Time(player, frames)[frames / 2];
            Console.Out.WriteLine(string.Create(CultureInfo.InvariantCulture, $"median_ms={median:F4}"));
        });
        return isTimed ? ExitCode.Done : ExitCode.Failed;
    }

    private static void Save(TracePlayer player, string picture)
    {
        player.PlayAll();
        var image = new Image(player.Picture.Width, player.Picture.Height);
        player.Picture.ReadPixels(image.Pixels);
        Directory.CreateDirectory(Path.GetDirectoryName(picture)!);
        File.WriteAllBytes(picture, image.ToPng(alpha: false));
    }

    private static string NameOf(string trace)
    {
        bool isGzipped = ContentPath.Extension(trace) == ".gz";
        return Path.GetFileNameWithoutExtension(isGzipped ? Path.GetFileNameWithoutExtension(trace) : trace);
    }

    private static bool TryPlay(string trace, WorkerPool workers, Action<TracePlayer> use)
    {
        if (!File.Exists(trace))
        {
            Console.Error.WriteLine($"{trace}: there is no such file");
            return false;
        }

        try
        {
            using var player = new TracePlayer(TraceParser.Load(trace), workers);
            use(player);
            return true;
        }
        catch (TraceException refusal)
        {
            Console.Error.WriteLine($"{trace}:{refusal.Line}: {refusal.Cause}");
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentException or OutOfMemoryException)
        {
            Console.Error.WriteLine($"{trace}: {failure.Message}");
        }

        return false;
    }
}
