namespace RetroEngine.Editor;

/// <summary>Asks for the target and the method of a new connection, and makes it.</summary>
internal sealed class SignalConnector(Studio studio, OpenScene scene, string path)
{
    // The engine calls these itself.
    private static readonly string[] Callbacks = ["ready", "update", "exit"];

    /// <param name="signal">The signal, or null to ask for its name.</param>
    public async Task Connect(string? signal)
    {
        var dialogs = studio.Dialogs;
        signal ??= await dialogs.Choose("Name of the Signal", "Next", [], allowsOther: true);
        if (signal is null)
        {
            return;
        }

        if (await dialogs.Choose($"Connect {signal} To", "Next", NodeIcons.ChoicesOf(scene)) is not { } target)
        {
            return;
        }

        string? script = scene.Stage.Find(target)?.ScriptOf();
        var functions = ScriptFiles.FunctionsIn(script is null ? "" : studio.Workspace.TextOf(script) ?? "");
        var builtIn = scene.App.Tree.Signals.MethodNames.Order(StringComparer.Ordinal).ToList();
        List<Choice> methods =
        [
            .. functions.Except(Callbacks).Select(name => new Choice(name, IconKind.Function, null, $"In {script}")),
            .. builtIn.Select(name => new Choice(name, IconKind.CogOutline, Palette.Muted, "Of the engine or of C#")),
        ];
        string title = $"Method of {scene.NameOf(target)} to Call";
        if (await dialogs.Choose(title, "Connect", methods, allowsOther: true) is { } method)
        {
            bool isNew = !functions.Contains(method) && !builtIn.Contains(method);
            Add(signal, target, method, isNew ? script : null);
        }
    }

    private void Add(string signal, string target, string method, string? scriptToExtend)
    {
        if (scriptToExtend is not null && !ScriptFiles.IsFunctionName(method))
        {
            throw new EditException($"'{method}' cannot be a Lua function; use a name such as on_hit");
        }

        var connection = new DataTable
        {
            [Names.SnakeCase(nameof(Connection.Signal))] = signal,
            [Names.SnakeCase(nameof(Connection.To))] = TreePaths.Way(path, target),
            [Names.SnakeCase(nameof(Connection.Method))] = method,
        };
        var connections = scene.ListOf(path, FieldKeys.Signals).Plus(connection);
        scene.Set($"Connect {signal}", new FieldChange(path, FieldKeys.Signals, connections));
        if (scriptToExtend is not null)
        {
            var page = studio.Pages.Open(scriptToExtend);
            page.Document.Edit($"Add {method}", ScriptFiles.WithFunction(page.Document.Text, method));
            page.Reveal(line: Lines.CountEndings(page.Document.Text) - 1, column: int.MaxValue);
        }
    }
}
