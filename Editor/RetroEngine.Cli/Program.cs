using System.CommandLine;
using RetroEngine;
using RetroEngine.Cli;

var root = new RootCommand("Builds, checks, plays and ships RetroEngine games.")
{
    NewCommand.Create(),
    RunCommand.Create(),
    EditCommand.Create(),
    CheckCommand.Create(),
    DescribeCommands.Schema(),
    DescribeCommands.Reference(),
    DescribeCommands.Annotations(),
    InspectCommand.Create(),
    PackCommand.Create(),
    ExportCommand.Create(),
    SetupCommand.Create(),
    TraceCommand.Create(),
};

ExampleHelp.AddTo(root, CommandExamples.For);
return CommandRunner.Run(root, args);
