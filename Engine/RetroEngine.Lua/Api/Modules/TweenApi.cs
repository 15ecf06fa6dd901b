namespace RetroEngine.Lua;

/// <summary>Tweens. engine.lua builds what scripts see on these functions, which know a tween by its number.</summary>
internal static class TweenApi
{
    private static readonly ApiRecord Methods = new(
        "Tween",
        "to: fun(self: Tween, field: string, value: any, seconds: number, ease?: string): Tween -- Adds a step "
            + "that changes a field.",
        "wait: fun(self: Tween, seconds: number): Tween -- Adds a pause.",
        "call: fun(self: Tween, action: function): Tween -- Adds a call of `action(node)`.",
        "parallel: fun(self: Tween): Tween -- Makes the next step start with the last one.",
        "loop: fun(self: Tween, times?: integer): Tween -- Runs all steps so many times, or for ever.",
        "stop: fun(self: Tween) -- Ends it where it is.",
        "is_running: fun(self: Tween): boolean -- Whether it has neither finished nor been stopped.",
        "await: fun(self: Tween) -- Pauses this function until it has ended.");

    public static void Declare(ApiTable api)
    {
        api.Add(Methods);
        api.Module(ApiTable.NodeClass).InLua(
            "tween(field?: string, value?: any, seconds?: number, ease?: string): Tween",
            "Starts a tween, with a first step if one is given: `self:tween(\"Transform2D.position.y\", 40, 0.5, "
                + "\"out_back\")`.");
    }

    /// <summary>Defines the functions in the table on top of the stack.</summary>
    public static void DefineSupport(ScriptHost host)
    {
        var tweens = new RunningTweens(host);
        EngineSupport.Define(host, "tween_new", "tween", call => call.Return(tweens.Start(call.Node(1))));
        Define("is_running", call => call.Return(tweens.Find(NumberOf(call)) is { IsRunning: true }));
        Define("stop", call =>
        {
            tweens.Find(NumberOf(call))?.Stop();
            return 0;
        });
        Step("to", To);
        Step("wait", (call, tween) => tween.Wait(call.Float(2)));
        Step("call", (call, tween) => tween.Call(tweens.Callback(NumberOf(call), KeepFunction(call))));
        Step("parallel", (_, tween) => tween.Parallel());
        Step("loop", (call, tween) => tween.Loop(call.Int(2, 0)));

        void Define(string name, ApiFunction function) => EngineSupport.Define(host, $"tween_{name}", name, function);

        void Step(string name, Action<ScriptCall, Tween> add) => Define(name, call =>
        {
            add(call, tweens.AddStep(NumberOf(call)));
            return 0;
        });
    }

    private static long NumberOf(ScriptCall call) => call.Lua.ToInteger(1);

    private static void To(ScriptCall call, Tween tween)
    {
        var value = new DataReader(call.Host, call.Lua).Read(3);
        tween.To(call.Name(2), value, call.Float(4), call.Choice(5, Ease.Linear));
    }

    private static int KeepFunction(ScriptCall call)
    {
        if (call.Lua.TypeOf(2) != LuaType.Function)
        {
            throw call.Expected(2, "function");
        }

        call.Lua.PushCopy(2);
        return call.Lua.Keep();
    }
}
