namespace RetroEngine.Lua;

/// <summary>Charges in advance for library functions, which run in C where no hook can stop them.</summary>
/// <remarks>A toll takes the function's own arguments, and leaves bad ones for the function to report.</remarks>
internal static class Tolls
{
    private const int BytesScannedPerInstruction = 4;
    private const int FormattedValueCost = 40;

    /// <summary>Defines the functions in the table on top of the stack.</summary>
    public static void Define(Sandbox sandbox)
    {
        var meter = sandbox.Meter;
        Define("toll_text", lua => TextLength(lua, 1) / BytesScannedPerInstruction);
        Define("toll_range", lua => Range(lua, defaultsToOne: true));
        Define("toll_rest", lua => Range(lua, defaultsToOne: false) / BytesScannedPerInstruction);
        Define(
            "toll_find", lua => Search(lua, meter, isPlain: lua.ToBoolean(4) || !Pattern.HasSpecials(lua.ToBytes(2))));
        Define("toll_match", lua => Search(lua, meter, isPlain: false));
        Define("toll_gmatch", lua => new Pattern(lua.ToBytes(1), lua.ToBytes(2), meter.Headroom)
            .CostOfAll(Start(lua, 3), long.MaxValue, 0, mayAnchor: false));
        Define("toll_gsub", lua => new Pattern(lua.ToBytes(1), lua.ToBytes(2), meter.Headroom)
            .CostOfAll(0, lua.TryInteger(4, out long most) ? most : long.MaxValue, Replacement(lua), mayAnchor: true));
        sandbox.Define("toll_format", lua =>
        {
            meter.Charge(TextLength(lua, 1) / BytesScannedPerInstruction + (long)lua.Top * FormattedValueCost);
            return lua.Return(MayShowAddress(lua));
        });

        void Define(string name, Func<LuaStack, long> cost) => sandbox.Define(name, lua =>
        {
            meter.Charge(cost(lua));
            return 0;
        });
    }

    private static long TextLength(LuaStack lua, int first)
    {
        long length = 0;
        for (int index = first, top = lua.Top; index <= top; index++)
        {
            length += lua.ToBytes(index).Length + BytesScannedPerInstruction;
        }

        return length;
    }

    private static long Replacement(LuaStack lua) => lua.TypeOf(3) == LuaType.String ? lua.Length(3) : 20;

    private static int Start(LuaStack lua, int index)
    {
        long length = lua.ToBytes(1).Length;
        long position = lua.TryInteger(index, out long given) ? given : 1;
        return (int)Math.Clamp(position > 0 ? position - 1 : position == 0 ? 0 : length + position, 0, length + 1);
    }

    private static long Range(LuaStack lua, bool defaultsToOne)
    {
        int first = Start(lua, 2);
        int last = !lua.IsNil(3) ? Start(lua, 3) : defaultsToOne ? first : lua.ToBytes(1).Length;
        return last - first;
    }

    private static long Search(LuaStack lua, Meter meter, bool isPlain)
    {
        var pattern = new Pattern(lua.ToBytes(1), lua.ToBytes(2), meter.Headroom);
        return isPlain ? pattern.CostOfPlain(Start(lua, 3)) : pattern.CostOfAll(Start(lua, 3), 1, 0, mayAnchor: true);
    }

    private static bool MayShowAddress(LuaStack lua)
    {
        for (int index = 2, top = lua.Top; index <= top; index++)
        {
            if (lua.TypeOf(index) >= LuaType.Table
                || (lua.TypeOf(index) == LuaType.Number && double.IsNaN(lua.ToNumber(index))))
            {
                return true;
            }
        }

        var rest = lua.ToBytes(1);
        while (rest.IndexOf((byte)'%') is >= 0 and var percent)
        {
            rest = rest[(percent + 1)..].TrimStart("-+ #.0123456789"u8);
            if (rest is [(byte)'p', ..])
            {
                return true;
            }

            rest = rest[Math.Min(1, rest.Length)..];
        }

        return false;
    }
}
