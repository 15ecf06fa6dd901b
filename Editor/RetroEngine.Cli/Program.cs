using System.CommandLine;
using RetroEngine.Cli;

var root = new RootCommand("Builds, checks, plays and ships RetroEngine games.")
{
    RunCommand.Create(),
};

return CommandRunner.Run(root, args);
