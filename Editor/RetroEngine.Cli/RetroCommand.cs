using System.CommandLine;

namespace RetroEngine.Cli;

/// <summary><c>retro</c> itself: its commands, and the example that ends the help of each.</summary>
internal static class RetroCommand
{
    /// <summary>Gives the exit code.</summary>
    public static int Run(string[] arguments) => CommandRunner.Run(Create(), arguments);

    public static RootCommand Create()
    {
        var root = new RootCommand("Builds, checks, plays and ships RetroEngine games.")
        {
            NewCommand.Create(),
            RunCommand.Create(),
            EditCommand.Create(),
            CheckCommand.Create(),
            ExportCommand.Create(),
            PackCommand.Create(),
            InspectCommand.Create(),
            SetupCommand.Create(),
            DescribeCommands.Schema(),
            DescribeCommands.Annotations(),
            DescribeCommands.Reference(),
            TraceCommand.Create(),
        };
        ExampleHelp.AddTo(root, ExampleOf);
        return root;
    }

    private static string? ExampleOf(Command command) => command.Name switch
    {
        _ when command is RootCommand => "retro new my-game --template 2d",
        "new" => "retro new my-game --template 3d --csharp",
        "run" => "retro run my-game --headless --frames 60 --screenshot shot.png",
        "edit" => "retro edit my-game",
        "check" => "retro check my-game --mod my-mod",
        "export" => "retro export my-game --runtime win-x64 --out my-game-windows",
        "pack" => "retro pack my-mod --out my-mod.pack",
        "inspect" => "retro inspect hero.glb --json --picture hero.png",
        "setup" => "retro setup my-game",
        "schema" => "retro schema my-game --out scene.schema.json",
        "annotations" => "retro annotations my-game --out api.d.lua",
        "reference" => "retro reference my-game --out components.md",
        "trace" or "draw" => "retro trace draw frame.gltrace --out pictures",
        "time" => "retro trace time frame.gltrace --frames 100",
        _ => null,
    };
}
