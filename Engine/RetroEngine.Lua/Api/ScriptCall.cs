using System.Globalization;

namespace RetroEngine.Lua;

/// <summary>A function of the engine's API. It gives the number of its results, as the Return methods do.</summary>
internal delegate int ApiFunction(ScriptCall call);

/// <summary>One call of the API, with checked access to its arguments, which count from 1.</summary>
internal readonly record struct ScriptCall(ScriptHost Host, LuaStack Lua, string Function)
{
    private const int LongestName = 256;

    public App App => Host.App;

    /// <summary>A string, or a number as a label would show it.</summary>
    public static string TextOf(ScriptHost host, LuaStack lua, int index)
    {
        if (lua.TypeOf(index) != LuaType.Number)
        {
            host.Sandbox.Meter.Charge(lua.Length(index) / 16);
            return host.Texts.Get(lua.ToBytes(index));
        }

        Span<byte> digits = stackalloc byte[32];
        _ = lua.IsInteger(index)
            ? lua.ToInteger(index).TryFormat(digits, out int length, default, CultureInfo.InvariantCulture)
            : lua.ToNumber(index).TryFormat(digits, out length, "G14", CultureInfo.InvariantCulture);
        return host.Texts.Get(digits[..length]);
    }

    public ScriptException Bad(int index, string problem) => new($"bad argument #{index} to '{Function}' ({problem})");

    public ScriptException Expected(int index, string type) =>
        Bad(index, $"{type} expected, got {VectorAccess.Describe(Lua, index)}");

    public bool Has(int index) => !Lua.IsNil(index);

    public bool Is(int index, FieldKind kind) => Vector.TryGet(Lua, index, out var vector) && vector.Kind == kind;

    public bool Bool(int index, bool otherwise = false) => Has(index) ? Lua.ToBoolean(index) : otherwise;

    public double Number(int index) =>
        Lua.TypeOf(index) == LuaType.Number ? Lua.ToNumber(index) : throw Expected(index, "number");

    public double Number(int index, double otherwise) => Has(index) ? Number(index) : otherwise;

    /// <summary>A finite number.</summary>
    public float Float(int index) => (float)VectorAccess.Finite(Number(index));

    public float Float(int index, float otherwise) => Has(index) ? Float(index) : otherwise;

    public int Int(int index) => int.CreateSaturating(Math.Floor(VectorAccess.Finite(Number(index))));

    public int Int(int index, int otherwise) => Has(index) ? Int(index) : otherwise;

    public string Text(int index) =>
        Lua.TypeOf(index) is LuaType.String or LuaType.Number
            ? TextOf(Host, Lua, index)
            : throw Expected(index, "string");

    /// <summary>A short text that names something.</summary>
    public string Name(int index) =>
        Text(index) is { Length: <= LongestName } name
            ? name
            : throw Bad(index, $"a name has at most {LongestName} characters");

    public string Name(int index, string otherwise) => Has(index) ? Name(index) : otherwise;

    /// <summary>The path of a content file that exists.</summary>
    public string File(int index) => Host.Files.Require(Name(index));

    /// <summary>The member of an enum that a snake_case text names.</summary>
    public T Choice<T>(int index)
        where T : struct, Enum
    {
        string name = Name(index);
        var type = EnumFieldType<T>.Instance;
        for (int i = 0; i < type.Choices.Count; i++)
        {
            if (type.Choices[i] == name)
            {
                T member = default;
                type.SetLane(ref member, 0, i);
                return member;
            }
        }

        return type.Parse(name);
    }

    public T Choice<T>(int index, T otherwise)
        where T : struct, Enum => Has(index) ? Choice<T>(index) : otherwise;

    public Node Node(int index) => Host.Nodes.Find(Lua, index)?.Node
        ?? throw (Host.Nodes.IsNode(Lua, index) ? NodeHandles.Freed()
            : index == 1 ? Bad(1, $"node expected, got {Lua.TypeName(1)}; a method is called with a colon")
            : Expected(index, "node"));

    /// <summary>Any kind of vector.</summary>
    public Vector AnyVector(int index) =>
        Vector.TryGet(Lua, index, out var vector) ? vector : throw Expected(index, "vector");

    public Vector VectorOf(int index, FieldKind kind)
    {
        try
        {
            return VectorAccess.Read(Lua, index, kind);
        }
        catch (ScriptException problem)
        {
            throw Bad(index, problem.Message);
        }
    }

    public Vector2 Vector2(int index) => VectorOf(index, FieldKind.Vector2).ToVector2();

    public Vector3 Vector3(int index) => VectorOf(index, FieldKind.Vector3).ToVector3();

    public Rect Rect(int index) => VectorOf(index, FieldKind.Rect).ToRect();

    public Color Color(int index, Color otherwise) =>
        Has(index) ? VectorOf(index, FieldKind.Color).ToColor() : otherwise;

    /// <summary>Pushes one entry of an optional table of options, and gives its index.</summary>
    public int Option(int table, string key)
    {
        Lua.Reserve(4);
        if (Lua.TypeOf(table) == LuaType.Table)
        {
            Lua.Get(table, key);
        }
        else
        {
            // Filling the gap first keeps a later option from being taken for the table.
            Lua.SetTop(Has(table) ? throw Expected(table, "table") : Math.Max(Lua.Top, table) + 1);
        }

        return Lua.Top;
    }

    public int Return(bool value) => Lua.Return(value);

    public int Return(long value) => Lua.Return(value);

    public int Return(double value) => Lua.Return(value);

    public int Return(string? text) => Lua.Return(text);

    public int Return(in Vector vector) => Host.Vectors.Return(Lua, vector);

    public int Return(Node? node)
    {
        Host.Nodes.Push(Lua, node);
        return 1;
    }

    public int Return(IEnumerable<string> texts)
    {
        DataList list = [.. texts.Select(text => new DataText(text))];
        return ReturnData(list);
    }

    public int ReturnData(DataValue? value)
    {
        new DataWriter(Host, Lua).Push(value);
        return 1;
    }

    /// <summary>Adds a node to the list on top of the stack.</summary>
    public void Append(Node node)
    {
        Host.Sandbox.Spend(10);
        long next = Lua.Length(-1) + 1;
        Host.Nodes.Push(Lua, node);
        Lua.Set(-2, next);
    }
}
