using System.Runtime.CompilerServices;

namespace RetroEngine.Lua;

/// <summary>Carries the arguments of signals in and out of scripts.</summary>
internal static class VariantMarshal
{
    public const int MaxArguments = 8;

    private const double MaxExactInteger = 1L << 53;

    /// <summary>Pushes the arguments onto an empty thread. A whole number comes as an integer.</summary>
    public static void PushAll(ScriptHost host, LuaStack lua, ReadOnlySpan<Variant> arguments)
    {
        if (arguments.Length > MaxArguments)
        {
            lua.Reserve(arguments.Length + MaxArguments);
        }

        foreach (var argument in arguments)
        {
            Push(host, lua, argument);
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

    private static void Push(ScriptHost host, LuaStack lua, in Variant value)
    {
        switch (value.Kind)
        {
            case VariantKind.Bool:
                lua.Push(value.Bool);
                break;
            case VariantKind.Number when double.IsInteger(value.Number) && Math.Abs(value.Number) <= MaxExactInteger:
                lua.Push((long)value.Number);
                break;
            case VariantKind.Number:
                lua.Push(value.Number);
                break;
            case VariantKind.Text when value.Text is { } text:
                lua.Push(text);
                break;
            case VariantKind.Node:
                host.Nodes.Push(lua, value.Node);
                break;
            case VariantKind.Vector2:
                host.Vectors.Push(lua, new Vector2(value.Vector.X, value.Vector.Y));
                break;
            case VariantKind.Vector3:
                host.Vectors.Push(lua, value.Vector);
                break;
            default:
                lua.PushNil();
                break;
        }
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
    [InlineArray(MaxArguments)]
    public struct Buffer
    {
        private Variant _first;
    }
}
