namespace RetroEngine.Lua;

/// <summary>
/// Copies values deeply, within a sandbox or from one to another. Between two, only data and nodes can go.
/// </summary>
internal struct ValueCopier(ScriptHost source, ScriptHost target, ScriptHost? payer = null)
{
    private ValueAllowance _allowance = new((payer ?? source).Sandbox);

    /// <summary>Copies every value of a stack, and gives their number.</summary>
    public int CopyAll(LuaStack from, LuaStack to)
    {
        int count = from.Top;
        for (int index = 1; index <= count; index++)
        {
            Copy(from, index, to);
        }

        return count;
    }

    public void CopyKey(LuaStack from, int index, LuaStack to)
    {
        if (from.TypeOf(index) is not (LuaType.String or LuaType.Number or LuaType.Boolean)
            && source.Nodes.Find(from, index) is null)
        {
            throw new ScriptException($"a table whose key is a {from.TypeName(index)} cannot be copied");
        }

        Copy(from, index, to);
    }

    public void Copy(LuaStack from, int index, LuaStack to, int depth = 0)
    {
        index = from.Absolute(index);
        _allowance.Take(depth, from.ToBytes(index).Length);
        from.Reserve(ValueAllowance.StackRoom);
        to.Reserve(ValueAllowance.StackRoom);
        if (target.Sandbox.Meter.Bytes > 2 * target.Sandbox.Limits.MemoryBytes)
        {
            throw new ScriptException("the script that is to receive the value has no memory for it");
        }

        switch (from.TypeOf(index))
        {
            case LuaType.Nil:
                to.PushNil();
                break;
            case LuaType.Boolean:
                to.Push(from.ToBoolean(index));
                break;
            case LuaType.Number when from.IsInteger(index):
                to.Push(from.ToInteger(index));
                break;
            case LuaType.Number:
                to.Push(from.ToNumber(index));
                break;
            case LuaType.String:
                to.Push(from.ToBytes(index));
                break;
            case LuaType.Table when source.Nodes.IsNode(from, index):
                target.Nodes.Push(to, source.Nodes.Find(from, index)?.Node);
                break;
            case LuaType.Table:
                CopyTable(from, index, to, depth);
                break;
            case LuaType.UserData when Vector.TryGet(from, index, out var vector):
                target.Vectors.Push(to, vector);
                break;
            case var _ when source == target:
                from.PushCopy(index);
                from.MoveTo(to, 1);
                break;
            default:
                throw new ScriptException(
                    $"a {from.TypeName(index)} cannot be passed between the game and a mod, or between mods");
        }
    }

    private void CopyTable(LuaStack from, int table, LuaStack to, int depth)
    {
        to.PushTable();
        int copy = to.Top;
        for (from.PushNil(); from.Next(table); from.Pop())
        {
            int value = from.Top;
            CopyKey(from, value - 1, to);
            Copy(from, value, to, depth + 1);
            to.Set(copy);
        }
    }
}
