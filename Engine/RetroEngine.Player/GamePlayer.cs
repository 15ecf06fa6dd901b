using System.CommandLine;
using System.Reflection;

namespace RetroEngine;

/// <summary>
/// Runs a game from its <c>Main</c>: reads the player flags, opens the window and plays until it ends.
/// </summary>
public static class GamePlayer
{
    /// <summary>
    /// Plays a project, and returns the exit code: 0 done, 1 bad content or a failed run, 2 bad usage.
    /// </summary>
    /// <param name="args">The command line.</param>
    /// <param name="content">
    /// The project's folder or pack; a relative path is looked for beside the program, then above it.
    /// </param>
    /// <param name="configure">Adds the game's plugins and systems before the app starts.</param>
    public static int Run(string[] args, string content, Action<App>? configure = null)
    {
        var chosen = Environment.GetEnvironmentVariable(ContentLocator.ProjectVariable);
        return Parse(args, ContentLocator.Find(chosen ?? content, AppContext.BaseDirectory), configure);
    }

    /// <summary>Plays a game that is made in code alone, and returns the exit code.</summary>
    /// <param name="args">The command line.</param>
    /// <param name="configure">Adds the game's plugins and systems before the app starts.</param>
    public static int Run(string[] args, Action<App> configure) => Parse(args, null, configure);

    private static int Parse(string[] args, string? content, Action<App>? configure)
    {
        var command = new RootCommand("Plays the game.");
        var flags = new PlayerFlags(command);
        command.SetAction(parsed => Play(flags.Read(parsed), content, configure));
        ExampleHelp.AddTo(command, _ => $"{command.Name} --look ps1 --mod my-mod.zip");
        return CommandRunner.Run(command, args);
    }

    private static int Play(PlayerOptions options, string? content, Action<App>? configure)
    {
        using var profile = new StartupProfile(AppContext.BaseDirectory);
        return new GameRun(options, Console.Out, Console.Error).Play(content, app =>
        {
            if (Assembly.GetEntryAssembly() is { } game)
            {
                app.AddComponents(game);
            }

            configure?.Invoke(app);
            app.AddSystem(Phase.Draw, _ => profile.Finish(), order: int.MaxValue);
        });
    }
}
