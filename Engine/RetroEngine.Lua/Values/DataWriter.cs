using RetroEngine.Generated;

namespace RetroEngine.Lua;

/// <summary>Gives a script a copy of plain data.</summary>
internal struct DataWriter(ScriptHost host, LuaStack lua)
{
    private ValueAllowance _allowance = new(host.Sandbox);

    /// <summary>Pushes a value, or nil for none. Where its type is known, vectors and colours come as such.</summary>
    public void Push(DataValue? value, FieldType? type = null, int depth = 0)
    {
        _allowance.Take(depth, (value as DataText)?.Value.Length ?? 0);
        lua.Reserve(ValueAllowance.StackRoom);
        switch (value)
        {
            case not null when type is not null && Vector.LanesOf(type.Kind) > 0:
                PushAs(type.Kind, value);
                break;
            case DataBool flag:
                lua.Push(flag.Value);
                break;
            case DataNumber { Whole: { } whole }:
                lua.Push(whole);
                break;
            case DataNumber number:
                lua.Push(number.Value);
                break;
            case DataText text:
                lua.Push(text.Value);
                break;
            case DataList list:
                lua.PushTable(list.Count);
                for (int i = 0; i < list.Count; i++)
                {
                    Push(list[i], type?.Item, depth + 1);
                    lua.Set(-2, i + 1);
                }

                break;
            case DataTable table:
                lua.PushTable(0, table.Count);
                foreach (var (key, item) in table)
                {
                    _allowance.Take(depth, key.Length);
                    Push(item, type?.FindField(key)?.Type, depth + 1);
                    lua.Set(-2, key);
                }

                break;
            default:
                lua.PushNil();
                break;
        }
    }

    /// <summary>Pushes a value that has to be of a kind.</summary>
    /// <exception cref="ContentException">It is of another.</exception>
    public void PushAs(FieldKind kind, DataValue value)
    {
        int lanes = Vector.LanesOf(kind);
        switch (kind, value)
        {
            case (FieldKind.Color, DataText text) when Color.TryParse(text.Value, out var color):
                host.Vectors.Push(lua, color);
                break;
            case (_, DataList list) when Vector.CanBeMadeOf(kind, list.Count):
                var vector = Vector.Blank(kind);
                for (int lane = 0; lane < list.Count; lane++)
                {
                    vector[lane] = (list[lane] as DataNumber ?? throw list[lane].Mismatch("a number")).Value;
                }

                host.Vectors.Push(lua, vector);
                break;
            case (FieldKind.Bool, not DataBool):
                throw value.Mismatch("true or false");
            case (FieldKind.Int or FieldKind.Float, not DataNumber):
                throw value.Mismatch("a number");
            case (FieldKind.Text, not DataText):
                throw value.Mismatch("text in quotes");
            case var _ when lanes > 0:
                throw value.Mismatch(
                    kind == FieldKind.Color ? "a colour such as \"#ff8000\"" : $"a list of {lanes} numbers");
            default:
                Push(value);
                break;
        }
    }
}
