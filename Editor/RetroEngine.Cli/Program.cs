using System.CommandLine;
using RetroEngine.Cli;

var root = new RootCommand("Builds, checks, plays and ships RetroEngine games.")
{
};

return CommandRunner.Run(root, args);
