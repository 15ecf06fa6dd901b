namespace RetroEngine.Lua;

/// <summary>Stands in for the functions of Lua's math library that would call the platform's own.</summary>
internal static class PortableFunctions
{
    private const int PowerCost = 30;

    /// <summary>Defines a table "math" in the table on top of the stack.</summary>
    public static void Define(Sandbox sandbox)
    {
        sandbox.Main.PushTable();
        Define("sin", DoubleMath.Sin);
        Define("cos", DoubleMath.Cos);
        Define("tan", DoubleMath.Tan);
        Define("asin", DoubleMath.Asin);
        Define("acos", DoubleMath.Acos);
        Define("exp", DoubleMath.Exp);
        sandbox.Define("atan", lua =>
            lua.Return(DoubleMath.Atan2(Number(lua, 1, "atan"), lua.IsNil(2) ? 1 : Number(lua, 2, "atan"))));
        sandbox.Define("pow", lua =>
        {
            sandbox.Meter.Charge(PowerCost);
            return lua.Return(DoublePower.Of(Number(lua, 1, "pow"), Number(lua, 2, "pow")));
        });
        sandbox.Define("log", lua => lua.Return(lua.IsNil(2)
            ? DoubleMath.Log(Number(lua, 1, "log"))
            : DoubleMath.Log(Number(lua, 1, "log"), Number(lua, 2, "log"))));
        sandbox.Main.Set(-2, "math");

        void Define(string name, Func<double, double> function) =>
            sandbox.Define(name, lua => lua.Return(function(Number(lua, 1, name))));
    }

    private static double Number(LuaStack lua, int index, string function) => lua.TryNumber(index, out double number)
        ? number
        : throw ScriptException.BadArgument(index, function, $"number expected, got {lua.TypeName(index)}");
}
