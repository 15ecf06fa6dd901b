using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace RetroEngine;

/// <summary>Ends each command's <c>--help</c> with an example.</summary>
internal sealed class ExampleHelp(SynchronousCommandLineAction usage, Func<Command, string?> exampleOf)
    : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root, Func<Command, string?> exampleOf)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new ExampleHelp((SynchronousCommandLineAction)help.Action!, exampleOf);
    }

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = usage.Invoke(parseResult);
        if (exampleOf(parseResult.CommandResult.Command) is { } example)
        {
            parseResult.InvocationConfiguration.Output.WriteLine($"Example:{Environment.NewLine}  {example}");
        }

        return exitCode;
    }
}
