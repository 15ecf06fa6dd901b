using System.Globalization;

namespace RetroEngine.Lua;

/// <summary>One call of the API, with checked access to its arguments, which count from 1.</summary>
internal readonly record struct ScriptCall(ScriptHost Host, LuaStack Lua, string Function)
{
    private const int MaxNameLength = 256;
    private const int ListItemCost = 10;

    public App App => Host.App;

    /// <summary>A string, or a number as a label would show it.</summary>
    public static string TextOf(ScriptHost host, LuaStack lua, int index)
    {
        if (lua.TypeOf(index) != LuaType.Number)
        {
            host.Sandbox.Meter.Charge(lua.Length(index) / ValueAllowance.TextBytesPerInstruction);
            return host.Texts.Get(lua.ToBytes(index));
        }

        Span<byte> digits = stackalloc byte[32];
        int length;
        if (lua.IsInteger(index))
        {
            lua.ToInteger(index).TryFormat(digits, out length, default, CultureInfo.InvariantCulture);
        }
        else
        {
            lua.ToNumber(index).TryFormat(digits, out length, "G14", CultureInfo.InvariantCulture);
        }

        return host.Texts.Get(digits[..length]);
    }

    public ScriptException Bad(int index, string problem) => ScriptException.BadArgument(index, Function, problem);

    public ScriptException Expected(int index, string type) =>
        Bad(index, $"{type} expected, got {VectorAccess.Describe(Lua, index)}");

    public bool Has(int index) => !Lua.IsNil(index);

    public bool Is(int index, FieldKind kind) => Vector.TryGet(Lua, index, out var vector) && vector.Kind == kind;

    /// <summary>Whether an argument is a vec3, which picks the 3D form of a function that has two.</summary>
    public bool Is3D(int index) => Is(index, FieldKind.Vector3);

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
        Text(index) is { Length: <= MaxNameLength } name
            ? name
            : throw Bad(index, $"a name has at most {MaxNameLength} characters");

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

    public Node Node(int index)
    {
        if (Host.Nodes.Find(Lua, index) is { } handle)
        {
            return handle.Node;
        }

        if (Host.Nodes.IsNode(Lua, index))
        {
            throw NodeHandles.Freed();
        }

        throw index == 1
            ? Bad(1, $"node expected, got {Lua.TypeName(1)}; a method is called with a colon")
            : Expected(index, "node");
    }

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

    /// <summary>Checks a last argument that is an optional table, for <see cref="Option"/> to read.</summary>
    /// <remarks>An unknown key is refused, so that none which a later release adds changes an old script.</remarks>
    public void CheckOptions(int table, ApiRecord shape)
    {
        if (Has(table) && Lua.TypeOf(table) != LuaType.Table)
        {
            throw Expected(table, "table");
        }

        Lua.SetTop(table);
        if (!Has(table))
        {
            return;
        }

        for (Lua.PushNil(); Lua.Next(table); Lua.Pop())
        {
            if (!shape.Has(Host.Texts.Get(Lua.ToBytes(-2))))
            {
                string key = ScriptText.NameAt(Lua, -2);
                throw Bad(table, $"there is no option '{key}' among {string.Join(", ", shape.Names)}");
            }
        }
    }

    /// <summary>Pushes one entry of a table that <see cref="CheckOptions"/> has passed, and gives its index.</summary>
    public int Option(int table, string key)
    {
        if (Has(table))
        {
            Lua.Get(table, key);
        }
        else
        {
            Lua.PushNil();
        }

        return Lua.Top;
    }

    public int ReturnNil() => Lua.ReturnNil();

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

    /// <summary>Gives the snake_case name of a member of an enum.</summary>
    public int ReturnChoice<T>(T member)
        where T : struct, Enum
    {
        var type = EnumFieldType<T>.Instance;
        return Return(type.Choices[(int)type.GetLane(member, 0)]);
    }

    /// <summary>Gives a list, of which a function pushes each item.</summary>
    public int ReturnList<T>(List<T> items, Func<ScriptCall, T, int> push)
    {
        Host.Sandbox.Spend((long)items.Count * ListItemCost);
        Lua.PushTable(items.Count);
        for (int i = 0; i < items.Count; i++)
        {
            push(this, items[i]);
            Lua.Set(-2, i + 1);
        }

        return 1;
    }

    public int Return(List<Node> nodes) => ReturnList(nodes, static (call, node) => call.Return(node));

    public int Return(NodeSet nodes)
    {
        var list = Scratch<Node>();
        foreach (var node in nodes)
        {
            list.Add(node);
        }

        return Return(list);
    }

    public int Return(in Hit2D hit) => ReturnHit(hit.Node, hit.Point, hit.Normal, hit.Distance);

    public int Return(in Hit3D hit) => ReturnHit(hit.Node, hit.Point, hit.Normal, hit.Distance);

    /// <summary>An empty list that the sandbox uses again and again. No script may run while it is in use.</summary>
    public List<T> Scratch<T>()
    {
        var list = Host.State<List<T>>();
        list.Clear();
        return list;
    }

    private int ReturnHit(Node node, in Vector point, in Vector normal, double distance)
    {
        Lua.PushTable(fields: 4);
        Host.Nodes.Push(Lua, node);
        Lua.Set(-2, "node");
        Host.Vectors.Push(Lua, point);
        Lua.Set(-2, "point");
        Host.Vectors.Push(Lua, normal);
        Lua.Set(-2, "normal");
        Lua.Push(distance);
        Lua.Set(-2, "distance");
        return 1;
    }
}
