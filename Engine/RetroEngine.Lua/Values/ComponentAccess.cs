using System.Runtime.CompilerServices;

namespace RetroEngine.Lua;

/// <summary>Gives scripts the fields of any component, under the names that scene files use.</summary>
internal sealed class ComponentAccess
{
    private const int SlowAccessCost = 200;

    private readonly ScriptHost _host;
    private readonly SceneTree _tree;
    private readonly ComponentType[] _types;
    private readonly NameTable?[] _fieldNumbers;
    private readonly List<Field> _fields = [];
    private readonly int _metatable;

    public ComponentAccess(ScriptHost host)
    {
        _host = host;
        _tree = host.App.Tree;
        _types = [.. host.App.Components.All];
        _fieldNumbers = new NameTable?[_types.Length];
        host.Sandbox.PushSealedMetatable("component");
        host.Sandbox.Define("__index", Index);
        host.Sandbox.Define("__newindex", NewIndex);
        host.Sandbox.Define("__tostring", lua => lua.Return(Describe(Self(lua))));
        _metatable = host.Sandbox.Main.Keep();
    }

    /// <summary>Every component type; a type's number is its place here.</summary>
    public ReadOnlySpan<ComponentType> Types => _types;

    /// <summary>The component of a name, which must exist.</summary>
    public ComponentType Require(string name) =>
        _host.App.Components.Find(name) ?? throw new ScriptException(_host.App.Components.UnknownMessage(name));

    public void PushNew(LuaStack lua, Node node, int type) =>
        lua.PushUserData(new ComponentView(node.Entity, type), _metatable);

    /// <summary>All the fields of the component at an index, if a component is there.</summary>
    public DataTable? ValuesOf(LuaStack lua, int index)
    {
        ref var view = ref lua.ToUserData<ComponentView>(index);
        return Unsafe.IsNullRef(ref view) ? null : _types[view.Type].GetValues(NodeHandles.Alive(_tree[view.Entity]));
    }

    /// <summary>Sets one part of the field that a vector was read from.</summary>
    public void WriteThrough(in Vector vector, int lane, double value) =>
        _fields[vector.Field].SetLane(NodeHandles.Alive(_tree[vector.Entity]), lane, VectorAccess.Finite(value));

    /// <summary>
    /// Sets the fields in the table at an index, adding the component if need be; nil or false removes it.
    /// </summary>
    public void Assign(LuaStack lua, Node node, ComponentType type, int index)
    {
        _host.Sandbox.Spend(SlowAccessCost);
        if (!lua.ToBoolean(index))
        {
            type.RemoveFrom(node);
            return;
        }

        var values = new DataTable();
        var reader = new DataReader(_host, lua);
        foreach (var (name, value) in reader.ReadTable(index))
        {
            values[name] = value;
            if (type.FindField(name) is { Type.Lanes: 0 } field)
            {
                _host.Files.RequireAll(value, field.Type);
                Retain(node, field, reader.Bytes);
            }
        }

        var context = new ReadContext(_host.App.Assets) { AllowsState = true };
        type.SetValues(node, values, context);
        context.Faults.ThrowIfFailed();
    }

    private static bool IsUnlimited(Field field) => double.IsInfinity(field.Min) && double.IsInfinity(field.Max);

    private static ComponentView Self(LuaStack lua)
    {
        ref var view = ref lua.ToUserData<ComponentView>(1);
        return Unsafe.IsNullRef(ref view) ? throw new ScriptException("component expected") : view;
    }

    private string Describe(ComponentView view) => $"{_types[view.Type].Name} of {_tree[view.Entity]}";

    private int Index(LuaStack lua)
    {
        var view = Self(lua);
        var node = NodeHandles.Alive(_tree[view.Entity]);
        int number = FieldNumber(lua, view.Type);
        var field = _fields[number];
        switch (field.Type.Kind)
        {
            case FieldKind.Float:
                return lua.Return(field.GetLane(node, 0));
            case FieldKind.Int:
                return lua.Return((long)field.GetLane(node, 0));
            case FieldKind.Bool:
                return lua.Return(field.GetLane(node, 0) != 0);
            case FieldKind.Enum:
                return lua.Return(field.Type.Choices[(int)field.GetLane(node, 0)]);
            case FieldKind.Text:
                return lua.Return(((Field<string?>)field).Of(node) ?? "");
            case FieldKind.NodePath:
                return lua.Return(((Field<NodePath>)field).Of(node).Text);
            case var kind when Vector.LanesOf(kind) > 0:
                var vector = ReadVector(field, node);
                vector.Field = number;
                vector.Entity = view.Entity;
                return _host.Vectors.Return(lua, vector);
            default:
                return GetData(lua, node, field);
        }
    }

    private int GetData(LuaStack lua, Node node, Field field)
    {
        _host.Sandbox.Spend(SlowAccessCost);
        new DataWriter(_host, lua).Push(field.GetValue(node), field.Type);
        return 1;
    }

    private void SetData(LuaStack lua, Node node, Field field)
    {
        _host.Sandbox.Spend(SlowAccessCost);
        var reader = new DataReader(_host, lua);
        var value = reader.Read(3, field.Type);
        _host.Files.RequireAll(value, field.Type);
        Retain(node, field, reader.Bytes);
        field.SetValue(node, value);
    }

    // A table that is set on a data field is merged into what was there, so that is measured too.
    private void Retain(Node node, Field field, long bytes)
    {
        bool isMerged = field.Type.Kind == FieldKind.Data
            && _host.Nodes.Retained(node, field) > 0
            && _types.First(type => type.Fields.Contains(field)).IsOn(node);
        long kept = isMerged ? ValueAllowance.BytesOf(field.GetValue(node)) : 0;
        _host.Sandbox.Meter.Charge(kept);
        _host.Nodes.Retain(node, field, kept + bytes);
    }

    private static Vector ReadVector(Field field, Node node)
    {
        if (field.Type.Kind == FieldKind.Vector2)
        {
            return ((Field<Vector2>)field).Of(node);
        }

        if (field.Type.Kind == FieldKind.Vector3)
        {
            return ((Field<Vector3>)field).Of(node);
        }

        var vector = new Vector(field.Type.Kind, 0, 0);
        for (int lane = 0; lane < field.Type.Lanes; lane++)
        {
            vector[lane] = field.GetLane(node, lane);
        }

        return vector;
    }

    private int NewIndex(LuaStack lua)
    {
        var view = Self(lua);
        var node = NodeHandles.Alive(_tree[view.Entity]);
        var field = _fields[FieldNumber(lua, view.Type)];
        switch (field.Type.Kind, lua.TypeOf(3))
        {
            case (FieldKind.Float, LuaType.Number):
                field.SetLane(node, 0, VectorAccess.Finite(lua.ToNumber(3)));
                break;
            case (FieldKind.Int, LuaType.Number):
                field.SetLane(node, 0, Math.Floor(VectorAccess.Finite(lua.ToNumber(3))));
                break;
            case (FieldKind.Bool, LuaType.Boolean or LuaType.Nil):
                field.SetLane(node, 0, lua.ToBoolean(3) ? 1 : 0);
                break;
            case (FieldKind.Enum, LuaType.String):
                SetChoice(lua, node, field);
                break;
            case (FieldKind.Text, LuaType.String or LuaType.Number):
                SetText(node, (Field<string?>)field, ScriptCall.TextOf(_host, lua, 3));
                break;
            case (FieldKind.Vector2, _) when IsUnlimited(field):
                ((Field<Vector2>)field).Of(node) = VectorAccess.Read(lua, 3, FieldKind.Vector2).ToVector2();
                break;
            case (FieldKind.Vector3, _) when IsUnlimited(field):
                ((Field<Vector3>)field).Of(node) = VectorAccess.Read(lua, 3, FieldKind.Vector3).ToVector3();
                break;
            case var (kind, _) when Vector.LanesOf(kind) > 0:
                var vector = VectorAccess.Read(lua, 3, kind);
                for (int lane = 0; lane < vector.Lanes; lane++)
                {
                    field.SetLane(node, lane, vector[lane]);
                }

                break;
            default:
                SetData(lua, node, field);
                break;
        }

        return 0;
    }

    private void SetText(Node node, Field<string?> field, string text)
    {
        if (field.Of(node) != text)
        {
            _host.Nodes.Retain(node, field, (long)text.Length * sizeof(char));
            field.Of(node) = text;
        }
    }

    // The exact spelling allocates nothing; any other is read as a scene file's would be.
    private void SetChoice(LuaStack lua, Node node, Field field)
    {
        string name = _host.Texts.Get(lua.ToBytes(3));
        for (int choice = 0; choice < field.Type.Choices.Count; choice++)
        {
            if (field.Type.Choices[choice] == name)
            {
                field.SetLane(node, 0, choice);
                return;
            }
        }

        SetData(lua, node, field);
    }

    private int FieldNumber(LuaStack lua, int type) =>
        _fieldNumbers[type] is { } known && known.TryFind(lua, 2, out int number) ? number : LearnField(lua, type);

    private int LearnField(LuaStack lua, int typeNumber)
    {
        var type = _types[typeNumber];
        string name = ScriptText.NameAt(lua, 2);
        var field = type.Fields.FirstOrDefault(field => field.Name == name) ?? throw new ScriptException(
            $"{type.Name} has no field '{name}'{NearName.FieldHint(name, type.Fields.Select(field => field.Name))}");
        if (!_fields.Contains(field))
        {
            _fields.Add(field);
        }

        int number = _fields.IndexOf(field);
        var known = _fieldNumbers[typeNumber] ??= new NameTable();
        known.Add(lua, name, number);
        return number;
    }

    /// <summary>What a script holds of a component. It always shows the present values.</summary>
    private readonly record struct ComponentView(Entity Entity, int Type) : IUserData
    {
        public static long Tag => UserDataTags.Component;
    }
}
