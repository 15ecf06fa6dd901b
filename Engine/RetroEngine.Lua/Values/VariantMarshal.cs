namespace RetroEngine.Lua;

/// <summary>Carries the arguments of signals in and out of scripts.</summary>
internal static class VariantMarshal
{
    public const int MostArguments = 8;

    /// <summary>Pushes the arguments onto an empty thread. A whole number comes as an integer.</summary>
    public static void PushAll(ScriptHost host, LuaStack lua, ReadOnlySpan<Variant> arguments)
    {
        const double LargestExact = 1L << 53;
        if (arguments.Length > MostArguments)
        {
            lua.Reserve(arguments.Length + MostArguments);
        }

        foreach (var argument in arguments)
        {
            _ = argument.Kind switch
            {
                VariantKind.Bool => lua.Return(argument.Bool),
                VariantKind.Number when double.IsInteger(argument.Number)
                    && Math.Abs(argument.Number) <= LargestExact =>
                    lua.Return((long)argument.Number),
                VariantKind.Number => lua.Return(argument.Number),
                VariantKind.Text => lua.Return(argument.Text),
                VariantKind.Node => new ScriptCall(host, lua, "").Return(argument.Node),
                VariantKind.Vector2 => host.Vectors.Return(lua, new Vector2(argument.Vector.X, argument.Vector.Y)),
                VariantKind.Vector3 => host.Vectors.Return(lua, argument.Vector),
                _ => lua.ReturnNil(),
            };
        }
    }

    /// <summary>Reads a call's arguments from one on into a buffer, and gives the part that they fill.</summary>
    public static Span<Variant> ReadAll(ScriptCall call, int first, Span<Variant> buffer)
    {
        int count = Math.Max(0, call.Lua.Top - first + 1);
        if (count > buffer.Length)
        {
            throw new ScriptException($"a signal carries at most {buffer.Length} values");
        }

        for (int i = 0; i < count; i++)
        {
            buffer[i] = Read(call, first + i);
        }

        return buffer[..count];
    }

    private static Variant Read(ScriptCall call, int index) => call.Lua.TypeOf(index) switch
    {
        LuaType.Nil => default(Variant),
        LuaType.Boolean => call.Lua.ToBoolean(index),
        LuaType.Number => call.Lua.ToNumber(index),
        LuaType.String => call.Text(index),
        LuaType.Table when call.Host.Nodes.IsNode(call.Lua, index) => call.Node(index),
        _ when call.Is(index, FieldKind.Vector2) => call.Vector2(index),
        _ when call.Is(index, FieldKind.Vector3) => call.Vector3(index),
        _ => throw call.Bad(index, "a signal carries numbers, text, booleans, nodes, vec2 and vec3"),
    };

    /// <summary>Room on the stack for the arguments of one signal.</summary>
    [System.Runtime.CompilerServices.InlineArray(MostArguments)]
    public struct Buffer
    {
        private Variant _first;
    }
}
