using System.CommandLine;
using RetroEngine.Lua;

namespace RetroEngine.Cli.Tests;

/// <summary>
/// Lists what content, scripts and command lines can name, which the C# compiler does not guard. Whatever a later
/// release may add to a line, such as a choice or a parameter, comes at its end.
/// </summary>
internal static class PublicNames
{
    public static List<string> List()
    {
        using var app = new App(new AppOptions()).AddPlugin(new LuaPlugin());
        return
        [
            .. app.Components.All.SelectMany(OfComponent),
            .. app.Tree.Signals.MethodNames.Order(StringComparer.Ordinal).Select(name => $"method {name}"),
            .. Project.OwnKeys.Concat(app.ProjectKeys.Claimed).Select(key => $"project {key}"),
            .. app.Input.Actions.Select(name => $"action {name}"),
            .. app.Audio.Buses.Select(name => $"bus {name}"),
            .. app.Look.Names.Select(name => $"look {name}"),
            .. EngineApi.Table.Modules.SelectMany(module => module.Entries.Select(entry => OfFunction(module, entry))),
            .. EngineApi.Table.Records.SelectMany(record => record.Keys.Select(key => $"lua {record.Name}.{key.Name}")),
            .. RetroCommand.Create().Subcommands.SelectMany(command => OfCommand("retro", command)),
        ];
    }

    private static IEnumerable<string> OfComponent(ComponentType type) =>
    [
        $"component {type.Name}",
        .. type.Fields.SelectMany(field => OfField(type.Name, field)),
        .. type.Signals.Select(signal => $"signal {type.Name}.{signal.Name}"),
    ];

    private static IEnumerable<string> OfField(string owner, Field field)
    {
        string name = $"{owner}.{field.Name}";
        string choices = string.Concat(field.Type.Choices.Select(choice => $" {choice}"));
        var inner = (field.Type.Item ?? field.Type).Fields.SelectMany(part => OfField(name, part));
        return inner.Prepend($"field {name} = {field.Default}{choices}");
    }

    private static string OfFunction(ApiModule module, ApiEntry entry) =>
        $"lua {module.Prefix}{entry.Name}{string.Concat(entry.Parameters.Select(parameter => $" {parameter.Name}"))}";

    private static IEnumerable<string> OfCommand(string parent, Command command)
    {
        string name = $"{parent} {command.Name}";
        return
        [
            name,
            .. command.Options.Select(option => $"{name} {option.Name}"),
            .. command.Subcommands.SelectMany(child => OfCommand(name, child)),
        ];
    }
}
