namespace RetroEngine.Lua;

/// <summary>Waiting, modules, and what the engine adds to Lua's math library.</summary>
internal static class GlobalsApi
{
    public static void Declare(ApiTable api)
    {
        api.Module(ApiTable.Globals, "Functions that need no table.")
            .InLua("wait(seconds?: number)", "Pauses this function for some game time, or else until the next tick.")
            .InLua(
                "wait_signal(node: Node, signal: string): any",
                "Pauses this function until a node emits a signal, and gives its values; gives nothing if the "
                    + "node is freed.")
            .InLua(
                "require(name: string): any",
                "Runs the file `lib/util.lua` for \"lib.util\", once, and gives what it returned.");

        api.Module("math", "Additions to Lua's math library.")
            .InLua("clamp(value: number, low: number, high: number): number", "Holds a value within bounds.")
            .InLua("lerp(from: number, to: number, amount: number): number", "Blends two numbers.")
            .InLua(
                "move_toward(from: number, to: number, step: number): number",
                "Steps towards a number without passing it.")
            .InLua("round(value: number): integer", "The nearest whole number.")
            .InLua("sign(value: number): integer", "-1, 0 or 1.")
            .InLua("pow(value: number, power: number): number", "The same as `value ^ power`.");
    }
}
