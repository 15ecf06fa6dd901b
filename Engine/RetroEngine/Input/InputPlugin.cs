namespace RetroEngine;

/// <summary>Reads <c>[input]</c>, and consumes each tick's events before anything else runs.</summary>
internal sealed class InputPlugin : IPlugin
{
    public void Build(App app)
    {
        var input = app.AddService(new Input(app.Settings));
        BuiltInActions.AddTo(input);
        app.AddProjectKey("input", section => ReadActions(section.AsTable(), input));
        app.AddSystem(Phase.Input, _ => input.BeginTick(), order: int.MinValue, whilePaused: true);
    }

    private static void ReadActions(DataTable section, Input input)
    {
        var faults = new FaultList();
        foreach (var (action, value) in section)
        {
            faults.Try(() => ReadAction(action, value, input, faults));
        }

        faults.ThrowIfFailed();
    }

    private static void ReadAction(string action, DataValue value, Input input, FaultList faults)
    {
        if (action.Length == 0)
        {
            throw value.Fault("an action needs a name");
        }

        var deadZone = InputAction.DefaultDeadZone;
        if (value is DataTable table)
        {
            table.ExpectKeys($"the action '{action}'", "bindings", "dead_zone");
            if (table.Find("dead_zone") is { } stated && (deadZone = stated.AsFloat()) is < 0 or >= 1)
            {
                throw stated.Fault("a dead zone is at least 0 and less than 1");
            }

            value = table.Find("bindings") ?? new DataList();
        }

        List<Binding> bindings = [];
        foreach (var spelling in value is DataText ? [value] : value.AsList())
        {
            if (Binding.TryParse(spelling.AsText(), out var binding))
            {
                bindings.Add(binding);
            }
            else
            {
                faults.Error(spelling.Location, BindingNames.Complaint(spelling.AsText()));
            }
        }

        input.AddAction(action, bindings, deadZone);
    }
}
