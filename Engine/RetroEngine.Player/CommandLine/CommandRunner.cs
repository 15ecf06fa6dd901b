using System.CommandLine;

namespace RetroEngine;

/// <summary>Gives every command the same exit codes: 0 done, 1 bad content or a failed run, 2 bad usage.</summary>
internal static class CommandRunner
{
    public static int Run(Command command, string[] args)
    {
        var parsed = command.Parse(args);
        if (parsed.Errors.Count == 0)
        {
            return Invoke(parsed);
        }

        foreach (var error in parsed.Errors)
        {
            Console.Error.WriteLine(error.Message);
        }

        Console.Error.WriteLine("Add --help to see the usage.");
        return ExitCode.BadUsage;
    }

    private static int Invoke(ParseResult parsed)
    {
        try
        {
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception refusal) when (refusal is ContentException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(refusal.Message);
            return ExitCode.Failed;
        }
    }
}
