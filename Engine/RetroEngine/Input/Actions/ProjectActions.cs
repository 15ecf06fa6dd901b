namespace RetroEngine;

/// <summary>Reads the actions under <c>[input]</c> in project.toml, and reports all their faults at once.</summary>
internal static class ProjectActions
{
    public static void AddTo(Input input, DataTable section)
    {
        var faults = new FaultList();
        foreach (var (action, value) in section)
        {
            faults.Try(() => Add(input, action, value, faults));
        }

        faults.ThrowIfFailed();
    }

    private static void Add(Input input, string action, DataValue value, FaultList faults)
    {
        if (action.Length == 0)
        {
            throw value.Fault("an action needs a name");
        }

        if (value is not DataTable table)
        {
            input.AddAction(action, ReadBindings(value, faults));
            return;
        }

        table.ExpectKeys($"the action '{action}'", "bindings", "dead_zone");
        float deadZone = table.Find("dead_zone") is { } stated ? ReadDeadZone(stated) : InputAction.DefaultDeadZone;
        input.AddAction(action, ReadBindings(table.Find("bindings") ?? new DataList(), faults), deadZone);
    }

    private static float ReadDeadZone(DataValue value) =>
        InputAction.IsDeadZone(value.AsFloat()) ? value.AsFloat() : throw value.Fault(InputAction.DeadZoneRule);

    private static List<Binding> ReadBindings(DataValue value, FaultList faults)
    {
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

        return bindings;
    }
}
