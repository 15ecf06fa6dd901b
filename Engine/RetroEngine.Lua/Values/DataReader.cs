using RetroEngine.Generated;

namespace RetroEngine.Lua;

/// <summary>Turns a script's value into the plain data that components and saves hold.</summary>
internal struct DataReader(ScriptHost host, LuaStack lua)
{
    private ValueAllowance _allowance = new(host.Sandbox);

    /// <summary>About how much memory the values read so far take.</summary>
    public readonly long Bytes => _allowance.Bytes;

    public DataTable ReadTable(int index) => EmptyAsTable(Read(index)) as DataTable
        ?? throw new ScriptException($"a table of named values expected, got {VectorAccess.Describe(lua, index)}");

    /// <summary>Reads a value for a field, whose type says what an empty table is.</summary>
    public DataValue Read(int index, FieldType type) => type.Kind switch
    {
        FieldKind.Asset or FieldKind.NodePath when lua.IsNil(index) => "",
        FieldKind.Struct => ReadTable(index),
        FieldKind.Data => EmptyAsTable(Read(index)),
        _ => Read(index),
    };

    /// <summary>
    /// Reads any value. A vector becomes a list of numbers, a node its path, and an empty table a list.
    /// </summary>
    public DataValue Read(int index, int depth = 0)
    {
        index = lua.Absolute(index);
        _allowance.Take(depth, lua.ToBytes(index).Length);
        lua.Reserve(ValueAllowance.StackRoom);
        return lua.TypeOf(index) switch
        {
            LuaType.Boolean => new DataBool(lua.ToBoolean(index)),
            LuaType.Number when lua.IsInteger(index) => new DataNumber(lua.ToInteger(index)),
            LuaType.Number => new DataNumber(lua.ToNumber(index)),
            LuaType.String => new DataText(host.Texts.Get(lua.ToBytes(index))),
            LuaType.Table when host.Nodes.IsNode(lua, index) =>
                new DataText((host.Nodes.Find(lua, index) ?? throw NodeHandles.Freed()).Node.Path),
            LuaType.Table => lua.Length(index) > 0 ? ReadList(index, depth) : ReadNamed(index, depth),
            LuaType.UserData when Vector.TryGet(lua, index, out var vector) => ToList(vector),
            LuaType.UserData when host.Components.ValuesOf(lua, index) is { } values => Measured(values),
            _ => throw new ScriptException(
                $"a {lua.TypeName(index)} cannot be stored; use numbers, text, booleans, vectors and tables of them"),
        };
    }

    private static DataValue EmptyAsTable(DataValue value) => value is DataList { Count: 0 } ? new DataTable() : value;

    private static DataList ToList(in Vector vector)
    {
        DataList parts = [];
        for (int lane = 0; lane < vector.Lanes; lane++)
        {
            parts.Add(vector[lane]);
        }

        return parts;
    }

    private static ScriptException Mixed() =>
        new("a table to be stored is either a list without gaps or has only text keys");

    private DataTable Measured(DataTable values)
    {
        _allowance.Take(0, ValueAllowance.BytesOf(values) / sizeof(char));
        return values;
    }

    private DataList ReadList(int table, int depth)
    {
        DataList list = [];
        for (long key = 1, count = lua.Length(table); key <= count; key++)
        {
            if (lua.Get(table, key) == LuaType.Nil)
            {
                throw Mixed();
            }

            list.Add(Read(-1, depth + 1));
            lua.Pop();
        }

        int keys = 0;
        for (lua.PushNil(); lua.Next(table); lua.Pop())
        {
            keys++;
            if (keys > list.Count)
            {
                throw Mixed();
            }
        }

        return list;
    }

    private DataValue ReadNamed(int table, int depth)
    {
        List<DataEntry> entries = [];
        for (lua.PushNil(); lua.Next(table); lua.Pop())
        {
            _allowance.Take(depth, lua.ToBytes(-2).Length);
            string key = lua.TypeOf(-2) == LuaType.String ? host.Texts.Get(lua.ToBytes(-2)) : throw Mixed();
            entries.Add(new DataEntry(key, Read(-1, depth + 1)));
        }

        // In the order of the keys, so that equal tables give equal data however they were built.
        var named = new DataTable();
        entries.Sort(static (a, b) => string.CompareOrdinal(a.Key, b.Key));
        entries.ForEach(named.Set);
        return entries.Count > 0 ? named : new DataList();
    }
}
