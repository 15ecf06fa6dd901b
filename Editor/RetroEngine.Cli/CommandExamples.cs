using System.CommandLine;

namespace RetroEngine.Cli;

/// <summary>The example that ends each command's <c>--help</c>.</summary>
internal static class CommandExamples
{
    public static string? For(Command command) => command.Name switch
    {
        _ when command is RootCommand => "retro new my-game --template 2d",
        "new" => "retro new my-game --template 3d --csharp",
        "run" => "retro run my-game --headless --frames 60 --screenshot shot.png",
        "edit" => "retro edit my-game",
        "check" => "retro check my-game --mod my-mod",
        "schema" => "retro schema my-game --out scene.schema.json",
        "reference" => "retro reference my-game --out components.md",
        "annotations" => "retro annotations my-game --out api.d.lua",
        "inspect" => "retro inspect hero.glb --json --picture hero.png",
        "pack" => "retro pack my-mod --out my-mod.pack",
        "export" => "retro export my-game --runtime win-x64 --out my-game-windows",
        "setup" => "retro setup my-game",
        "trace" or "draw" => "retro trace draw frame.gltrace --out pictures",
        "time" => "retro trace time frame.gltrace --frames 100",
        _ => null,
    };
}
