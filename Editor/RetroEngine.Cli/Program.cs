using System.CommandLine;
using RetroEngine;
using RetroEngine.Cli;

var root = new RootCommand("Builds, checks, plays and ships RetroEngine games.")
{
    RunCommand.Create(),
    CheckCommand.Create(),
    DescribeCommands.Schema(),
    DescribeCommands.Reference(),
    DescribeCommands.Annotations(),
    InspectCommand.Create(),
    PackCommand.Create(),
    TraceCommand.Create(),
};

return CommandRunner.Run(root, args);
