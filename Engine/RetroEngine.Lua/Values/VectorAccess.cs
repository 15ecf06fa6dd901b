using System.Runtime.CompilerServices;

namespace RetroEngine.Lua;

/// <summary>The metatable of vectors: their parts, their operators, and the way to their methods.</summary>
internal sealed class VectorAccess
{
    private readonly ScriptHost _host;
    private readonly int _metatable;

    public VectorAccess(ScriptHost host)
    {
        _host = host;
        var sandbox = host.Sandbox;
        Methods = sandbox.Main.KeepNewTable();
        sandbox.PushSealedMetatable("vector");
        sandbox.Define("__index", Index);
        sandbox.Define("__newindex", NewIndex);
        sandbox.Define("__add", Add);
        sandbox.Define("__sub", Subtract);
        sandbox.Define("__mul", Multiply);
        sandbox.Define("__div", lua => Scale(lua, "divide", static (a, b) => a / b));
        sandbox.Define("__idiv", lua => Scale(lua, "divide", static (a, b) => Math.Floor(a / b)));
        sandbox.Define("__unm", lua => Return(lua, Self(lua).Map(static part => 0 - part)));
        sandbox.Define("__tostring", lua => lua.Return(Self(lua).ToString()));
        sandbox.Define("__eq", AreEqual);
        _metatable = sandbox.Main.Keep();
    }

    /// <summary>The Lua table of the methods.</summary>
    public int Methods { get; }

    /// <summary>
    /// Reads a vector of a kind, a list of its numbers, or for a colour its text. All its parts must be finite.
    /// </summary>
    public static Vector Read(LuaStack lua, int index, FieldKind kind)
    {
        if (!Vector.TryGet(lua, index, out var vector) || vector.Kind != kind)
        {
            vector = Convert(lua, index, kind);
        }

        Finite(vector.X);
        Finite(vector.Y);
        Finite(vector.Z);
        Finite(vector.W);
        return vector;
    }

    /// <summary>Refuses what would be NaN or infinite in a component.</summary>
    public static double Finite(double number) =>
        float.IsFinite((float)number)
            ? number
            : throw new ScriptException("the number is NaN or too large; is something divided by zero?");

    /// <summary>The type of a value, for messages.</summary>
    public static string Describe(LuaStack lua, int index) =>
        Vector.TryGet(lua, index, out var vector) ? vector.TypeName : lua.TypeName(index);

    public void Push(LuaStack lua, in Vector vector) => lua.PushUserData(vector, _metatable);

    public int Return(LuaStack lua, in Vector vector)
    {
        Push(lua, vector);
        return 1;
    }

    private static Vector Convert(LuaStack lua, int index, FieldKind kind)
    {
        var wanted = Vector.Blank(kind);
        return lua.TypeOf(index) switch
        {
            LuaType.UserData when Vector.TryGet(lua, index, out var given) && given.Kind == wanted.Kind => given,
            LuaType.String when kind == FieldKind.Color => ParseColor(lua.ToBytes(index)),
            LuaType.Table when TryReadList(lua, lua.Absolute(index), ref wanted) => wanted,
            _ => throw new ScriptException($"{wanted.TypeName} expected, got {Describe(lua, index)}"),
        };
    }

    private static Color ParseColor(ReadOnlySpan<byte> bytes)
    {
        const int MaxLength = 20;
        Span<char> text = stackalloc char[MaxLength];
        return System.Text.Encoding.UTF8.TryGetChars(bytes, text, out int length)
            && Color.TryParse(text[..length], out var color)
            ? color
            : throw new ScriptException(
                $"'{ScriptText.Printable(bytes, MaxLength)}' is not a colour such as \"#ff8000\"");
    }

    private static bool TryReadList(LuaStack lua, int list, ref Vector vector)
    {
        long count = lua.Length(list);
        bool fits = Vector.CanBeMadeOf(vector.Kind, count);
        for (int lane = 0; fits && lane < count; lane++)
        {
            fits = lua.Get(list, lane + 1) == LuaType.Number;
            vector[lane] = lua.ToNumber(-1);
            lua.Pop();
        }

        return fits;
    }

    private static ref Vector Self(LuaStack lua)
    {
        ref var vector = ref lua.ToUserData<Vector>(1);
        if (Unsafe.IsNullRef(ref vector))
        {
            throw new ScriptException("vector expected");
        }

        return ref vector;
    }

    private static void RequireAlike(LuaStack lua, string verb, out Vector first, out Vector second)
    {
        if (!Vector.TryGet(lua, 1, out first) || !Vector.TryGet(lua, 2, out second) || first.Kind != second.Kind)
        {
            throw Unalike(lua, verb);
        }
    }

    private static ScriptException Unalike(LuaStack lua, string verb) =>
        new($"attempt to {verb} a {Describe(lua, 1)} and a {Describe(lua, 2)}");

    private static ScriptException BadPart(LuaStack lua, in Vector vector) => LaneOf(lua, vector) < 0
        ? new ScriptException($"a {vector.TypeName} has no part '{ScriptText.NameAt(lua, 2)}'")
        : new ScriptException($"number expected, got {Describe(lua, 3)}");

    /// <summary>The lane that the key means, by its name or by its number from 1; or -1.</summary>
    private static int LaneOf(LuaStack lua, in Vector vector)
    {
        var name = lua.ToBytes(2);
        if (!name.IsEmpty)
        {
            return vector.LaneOf(name);
        }

        long number = lua.ToInteger(2);
        return number >= 1 && number <= vector.Lanes ? (int)number - 1 : -1;
    }

    private static int AreEqual(LuaStack lua) =>
        lua.Return(Vector.TryGet(lua, 1, out var a) && Vector.TryGet(lua, 2, out var b) && a.HasValueOf(b));

    private int Add(LuaStack lua)
    {
        RequireAlike(lua, "add", out var first, out var second);
        return Return(lua, first + second);
    }

    private int Subtract(LuaStack lua)
    {
        RequireAlike(lua, "subtract", out var first, out var second);
        return Return(lua, first - second);
    }

    private int Multiply(LuaStack lua) => lua.TypeOf(2) == LuaType.Number
        ? Return(lua, Self(lua) * lua.ToNumber(2))
        : Scale(lua, "multiply", static (a, b) => a * b);

    private int Scale(LuaStack lua, string verb, Func<double, double, double> operation)
    {
        if (lua.TypeOf(2) == LuaType.Number)
        {
            return Return(lua, Self(lua).Combine(lua.ToNumber(2), operation));
        }

        if (lua.TypeOf(1) == LuaType.Number && Vector.TryGet(lua, 2, out var right))
        {
            double number = lua.ToNumber(1);
            return Return(lua, new Vector(right.Kind, number, number, number, number).Combine(right, operation));
        }

        RequireAlike(lua, verb, out var first, out var second);
        return Return(lua, first.Combine(second, operation));
    }

    private int Index(LuaStack lua)
    {
        ref var vector = ref Self(lua);
        int lane = LaneOf(lua, vector);
        if (lane >= 0)
        {
            return lua.Return(vector[lane]);
        }

        lua.PushReference(Methods);
        lua.PushCopy(2);
        lua.Get(-2);
        return 1;
    }

    private int NewIndex(LuaStack lua)
    {
        ref var vector = ref Self(lua);
        int lane = LaneOf(lua, vector);
        if (lane < 0 || lua.TypeOf(3) != LuaType.Number)
        {
            throw BadPart(lua, vector);
        }

        double value = lua.ToNumber(3);
        if (!vector.Entity.IsNull)
        {
            _host.Components.WriteThrough(vector, lane, value);
        }

        vector[lane] = value;
        return 0;
    }
}
