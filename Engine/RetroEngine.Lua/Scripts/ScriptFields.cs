namespace RetroEngine.Lua;

/// <summary>A field that a script declares in its <c>fields</c> table.</summary>
/// <param name="Name">Its key, on self and in the Script component's fields.</param>
/// <param name="Kind">What its default is; <see cref="FieldKind.Data"/> for a table.</param>
/// <param name="Default">The value that it has unless the scene sets another.</param>
internal sealed record ScriptField(string Name, FieldKind Kind, DataValue Default);

/// <summary>Puts the fields that a script declares, and the values that its scene gives them, on self.</summary>
internal static class ScriptFields
{
    /// <summary>
    /// Lists a script's fields by name, for tools. Its top level runs in a sandbox of its own, under a small budget.
    /// </summary>
    /// <remarks>
    /// It can change nothing there. A script that fails has the fields that it declared before the failure.
    /// </remarks>
    public static IReadOnlyList<ScriptField> List(App app, string path)
    {
        var asset = app.Assets.Load<ScriptFile>(path);
        var limits = new ScriptLimits { InstructionsPerTick = 2_000_000, MemoryBytes = 16 << 20 };
        using var runtime = new ScriptRuntime(app, limits, TextWriter.Null) { IsInspecting = true };
        var host = runtime.HostOf(asset.Value.Layer);
        var lua = host.Sandbox.Main;
        List<ScriptField> fields = [];
        if (host.ProgramOf(asset).TryPushFields(lua))
        {
            for (lua.PushNil(); lua.Next(1); lua.SetTop(2))
            {
                try
                {
                    if (lua.TypeOf(2) == LuaType.String)
                    {
                        fields.Add(
                            new ScriptField(
                                host.Texts.Get(lua.ToBytes(2)), KindOf(lua, 3), new DataReader(host, lua).Read(3)));
                    }
                }
                catch (ScriptException)
                {
                    // A default such as a function has no form in a scene file, so the field is not offered.
                }
            }
        }

        return [.. fields.OrderBy(field => field.Name, StringComparer.Ordinal)];
    }

    /// <summary>
    /// Sets the scene's values that have changed since the last call, and the defaults of the fields that self lacks.
    /// </summary>
    public static void Apply(ScriptInstance instance)
    {
        var (host, previous) = (instance.Host, instance.AppliedFields);
        var given = instance.AppliedFields = instance.Node.TryGet(out Script script) ? script.Fields : null;
        var lua = host.Sandbox.Main;
        int top = lua.Top;
        try
        {
            lua.Reserve(8);
            lua.PushReference(instance.Self.Reference);
            bool declares = instance.Program.TryPushFields(lua);
            foreach (var entry in given ?? [])
            {
                if (previous?.FindExact(entry.Key) is not { } old || old.ToString() != entry.Value.ToString())
                {
                    SetGiven(instance, entry, top + 1, declares ? top + 2 : 0);
                }
            }

            if (declares)
            {
                SetDefaults(host, top + 1, top + 2);
            }
        }
        catch (ScriptException problem)
        {
            // If the script that spawned the node was stopped meanwhile, that one has been named.
            instance.HasFailed = true;
            var failure = ScriptFailure.Of(instance.Program.Account.File, $"in its fields, {problem.Message}", []);
            host.Runner.Report(
                instance.Program, host.Sandbox.Meter.Current?.Overrun is null ? failure : null, "fields");
        }

        lua.SetTop(top);
    }

    private static FieldKind KindOf(LuaStack lua, int index) => lua.TypeOf(index) switch
    {
        LuaType.Boolean => FieldKind.Bool,
        LuaType.Number => lua.IsInteger(index) ? FieldKind.Int : FieldKind.Float,
        LuaType.String => FieldKind.Text,
        _ => Vector.TryGet(lua, index, out var vector) ? vector.Kind : FieldKind.Data,
    };

    private static void SetDefaults(ScriptHost host, int self, int declared)
    {
        var lua = host.Sandbox.Main;
        var copier = new ValueCopier(host, host);
        for (lua.PushNil(); lua.Next(declared); lua.Pop())
        {
            lua.PushCopy(-2);
            bool isUnset = lua.Get(self) == LuaType.Nil;
            lua.Pop();
            if (isUnset)
            {
                int value = lua.Top;
                lua.PushCopy(-2);
                copier.Copy(lua, value, lua);
                lua.Set(self);
            }
        }
    }

    private static void SetGiven(ScriptInstance instance, DataEntry entry, int self, int declared)
    {
        var host = instance.Host;
        var lua = host.Sandbox.Main;
        int top = lua.Top;
        try
        {
            var (kind, value) = (FieldKind.Data, entry.Value);
            if (declared != 0 && lua.Get(declared, entry.Key) != LuaType.Nil)
            {
                kind = KindOf(lua, -1);
                value = kind is FieldKind.Text or FieldKind.Color ? value : TomlInText.Read(value);
            }
            else if (declared != 0)
            {
                string hint = NearName.Hint(entry.Key, Names(host, declared));
                Warn(entry.Location, $"{instance.Program.Account.File} declares no field '{entry.Key}'{hint}");
            }

            new DataWriter(host, lua).PushAs(kind, value);
            lua.Set(self, entry.Key);
        }
        catch (ContentException refusal)
        {
            Warn(entry.Value.Location, $"{entry.Key}: {refusal.Faults[0].Message}; the script's default is used");
        }

        lua.SetTop(top);

        void Warn(SourceLocation location, string message) => host.App.Log.Report(new Fault(
            location.File.Length > 0
                ? location
                : new SourceLocation(instance.Program.Account.File), message, FaultSeverity.Warning));
    }

    private static List<string> Names(ScriptHost host, int table)
    {
        const int MostNames = 200;
        var lua = host.Sandbox.Main;
        List<string> names = [];
        for (lua.PushNil(); names.Count < MostNames && lua.Next(table); lua.Pop())
        {
            names.Add(ScriptText.Printable(lua.ToBytes(-2), 100));
        }

        return names;
    }
}
