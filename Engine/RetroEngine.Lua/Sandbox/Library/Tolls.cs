namespace RetroEngine.Lua;

/// <summary>Charges in advance for library functions, which run in C where no hook can stop them.</summary>
/// <remarks>A toll takes the function's own arguments, and leaves bad ones for the function to report.</remarks>
internal static class Tolls
{
    private const int BytesScannedPerInstruction = 4;
    private const int FormattedValueCost = 40;
    private const int ComputedReplacementCost = 20;

    /// <summary>Defines the functions in the table on top of the stack.</summary>
    public static void Define(Sandbox sandbox)
    {
        var meter = sandbox.Meter;
        Define("toll_text", lua => TextLength(lua) / BytesScannedPerInstruction);
        Define("toll_range", lua => Range(lua, Start(lua, 2)));
        Define("toll_rest", lua => Range(lua, lua.ToBytes(1).Length) / BytesScannedPerInstruction);
        Define("toll_find", lua => Find(lua, meter));
        Define("toll_match", lua => Match(lua, meter));
        Define("toll_gmatch", lua => Rehearsal(lua, meter).CostOfAll(Start(lua, 3), long.MaxValue, mayAnchor: false));
        Define("toll_gsub", lua => Replace(lua, meter));
        sandbox.Define("toll_format", lua =>
        {
            meter.Charge(TextLength(lua) / BytesScannedPerInstruction + (long)lua.Top * FormattedValueCost);
            return lua.Return(MayShowAddress(lua));
        });

        void Define(string name, Func<LuaStack, long> cost) => sandbox.Define(name, lua =>
        {
            meter.Charge(cost(lua));
            return 0;
        });
    }

    private static long TextLength(LuaStack lua)
    {
        long length = 0;
        for (int index = 1, top = lua.Top; index <= top; index++)
        {
            length += lua.ToBytes(index).Length + BytesScannedPerInstruction;
        }

        return length;
    }

    /// <summary>The offset that a position in the first argument means; it counts from 1, or from the end.</summary>
    private static int Start(LuaStack lua, int index)
    {
        long length = lua.ToBytes(1).Length;
        long position = lua.TryInteger(index, out long given) ? given : 1;
        return (int)Math.Clamp(position < 0 ? length + position : position - 1, 0, length + 1);
    }

    /// <summary>The length of the range in the second and third arguments, given where it ends by default.</summary>
    private static long Range(LuaStack lua, int defaultEnd) =>
        (lua.IsNil(3) ? defaultEnd : Start(lua, 3)) - Start(lua, 2);

    private static PatternRehearsal Rehearsal(LuaStack lua, Meter meter) =>
        new(lua.ToBytes(1), lua.ToBytes(2), meter.Headroom);

    private static long Find(LuaStack lua, Meter meter)
    {
        bool isPlain = lua.ToBoolean(4) || !PatternRehearsal.HasSpecials(lua.ToBytes(2));
        return isPlain ? Rehearsal(lua, meter).CostOfPlain(Start(lua, 3)) : Match(lua, meter);
    }

    private static long Match(LuaStack lua, Meter meter) =>
        Rehearsal(lua, meter).CostOfAll(Start(lua, 3), maxMatches: 1);

    private static long Replace(LuaStack lua, Meter meter)
    {
        long maxMatches = lua.TryInteger(4, out long given) ? given : long.MaxValue;
        long costPerMatch = lua.TypeOf(3) == LuaType.String ? lua.Length(3) : ComputedReplacementCost;
        return Rehearsal(lua, meter).CostOfAll(0, maxMatches, costPerMatch);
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
        while (rest.Contains((byte)'%'))
        {
            rest = rest[(rest.IndexOf((byte)'%') + 1)..].TrimStart("-+ #.0123456789"u8);
            if (rest is [(byte)'p', ..])
            {
                return true;
            }

            rest = rest[Math.Min(1, rest.Length)..];
        }

        return false;
    }
}
