namespace RetroEngine.Lua;

/// <summary>Ends a <see cref="HostFunction"/> with one result.</summary>
internal static class HostResults
{
    public static int ReturnNil(this LuaStack lua)
    {
        lua.PushNil();
        return 1;
    }

    public static int Return(this LuaStack lua, bool value)
    {
        lua.Push(value);
        return 1;
    }

    public static int Return(this LuaStack lua, long value)
    {
        lua.Push(value);
        return 1;
    }

    public static int Return(this LuaStack lua, double value)
    {
        lua.Push(value);
        return 1;
    }

    public static int Return(this LuaStack lua, string? text)
    {
        if (text is null)
        {
            return lua.ReturnNil();
        }

        lua.Push(text);
        return 1;
    }
}
