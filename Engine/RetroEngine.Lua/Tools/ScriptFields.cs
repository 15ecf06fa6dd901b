namespace RetroEngine.Lua;

/// <summary>Learns the fields that a script declares, by running its top level in a sandbox of its own.</summary>
/// <remarks>
/// It can change nothing there, and has a small budget. One that fails has the fields that it declared before that.
/// </remarks>
internal static class ScriptFields
{
    /// <summary>The fields that a scene file can set, in the order of their names.</summary>
    public static IReadOnlyList<ScriptField> List(App app, string path)
    {
        var asset = app.Assets.Load<ScriptFile>(path);
        var limits = new ScriptLimits { InstructionsPerTick = 2_000_000, MemoryBytes = 16 << 20 };
        using var runtime = new ScriptRuntime(app, limits, TextWriter.Null) { IsInspecting = true };
        var program = runtime.ProgramOf(asset);
        var lua = program.Host.Sandbox.Main;
        if (!program.TryPushFields(lua))
        {
            return [];
        }

        List<ScriptField> fields = [];
        int declared = lua.Top;
        int key = declared + 1;
        for (lua.PushNil(); lua.Next(declared); lua.SetTop(key))
        {
            if (lua.TypeOf(key) == LuaType.String && Describe(program.Host, key, key + 1) is { } field)
            {
                fields.Add(field);
            }
        }

        return [.. fields.OrderBy(field => field.Name, StringComparer.Ordinal)];
    }

    private static ScriptField? Describe(ScriptHost host, int key, int value)
    {
        var lua = host.Sandbox.Main;
        try
        {
            string name = host.Texts.Get(lua.ToBytes(key));
            return new ScriptField(name, FieldSetter.KindOf(lua, value), new DataReader(host, lua).Read(value));
        }
        catch (ScriptException)
        {
            // A default such as a function has no form in a scene file, so the field is not offered.
            return null;
        }
    }
}
