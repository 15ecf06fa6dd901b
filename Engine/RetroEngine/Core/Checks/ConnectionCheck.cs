namespace RetroEngine;

/// <summary>Finds, for <c>retro check</c>, the connections of scene files that would do nothing.</summary>
internal sealed class ConnectionCheck(App app, FaultList faults)
{
    private readonly ContentCheck _check = app.GetService<ContentCheck>();

    public void Run()
    {
        foreach (var node in _check.SceneNodes())
        {
            if (node.Find<Connections>() is { } all && node.Written<Connections>("signals") is DataList written)
            {
                foreach (var (connection, entry) in all.Signals.Zip(written.OfType<DataTable>()))
                {
                    CheckSignal(node, connection.Signal, entry.Find("signal") ?? entry);
                    CheckMethod(node, connection, entry.Find("method") ?? entry);
                    CheckSceneArgument(node, connection, entry.Find("argument") ?? entry);
                }
            }
        }
    }

    // Code may emit any name, so only the near miss of a component's signal is suspect.
    private void CheckSignal(CheckedNode node, string signal, DataValue written)
    {
        string[] known = [.. node.Node.Components.SelectMany(each => each.Type.Signals).Select(each => each.Name)];
        if (signal.Length == 0)
        {
            faults.Error(written.Location, "the connection has no signal; add signal = \"name\"");
        }
        else if (!known.Contains(signal) && !_check.ScriptsMention(signal)
            && NearName.Hint(signal, known) is { Length: > 0 } hint)
        {
            faults.Warn(written.Location, $"no component of '{node.Path}' emits '{signal}'{hint}");
        }
    }

    private void CheckMethod(CheckedNode node, Connection connection, DataValue written)
    {
        string method = connection.Method;
        var target = TargetOf(node, connection);
        var functions = target is null ? null : _check.FunctionsOf(target);
        if (target?.Node.HasFaults == true || functions?.Contains(method) == true
            || app.Tree.Signals.MethodNames.Contains(method))
        {
            return;
        }

        // A scene that instances this one, or the game's code, may yet give the target its script.
        bool mayCome = _check.ScriptsMention(method);
        if (!mayCome || functions is not null)
        {
            string hint =
                NearName.Hint(method, app.Tree.Signals.MethodNames.Concat(functions?.Order().ToArray() ?? []));
            faults.Add(new Fault(
                written.Location,
                $"'{target?.Path ?? connection.To.Text}' has no method '{method}'{hint}",
                mayCome || app.Project.CSharp is not null ? FaultSeverity.Warning : FaultSeverity.Error));
        }
    }

    private void CheckSceneArgument(CheckedNode node, Connection connection, DataValue written)
    {
        if (connection is { Method: "spawn" or "change_scene", Argument: DataText scene }
            && (TargetOf(node, connection) is not { } target
                || _check.FunctionsOf(target)?.Contains(connection.Method) != true))
        {
            faults.Try(() => AssetStore.Require(app.Files, scene.Value, written.Location));
        }
    }

    private static CheckedNode? TargetOf(CheckedNode node, Connection connection) =>
        (connection.To.IsAbsolute ? CheckedNode.RootOf(node.Scene) : node).Follow(connection.To.Text);
}
