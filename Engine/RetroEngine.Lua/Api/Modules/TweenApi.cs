namespace RetroEngine.Lua;

/// <summary>Tweens. engine.lua builds what scripts see on these functions, which know a tween by its number.</summary>
internal static class TweenApi
{
    private const int StepCost = 400;
    private const int MostSteps = 20_000;

    public static void Declare(ApiTable api)
    {
        api.Record(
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
        api.Module(ApiTable.NodeClass).InLua(
            "tween(field?: string, value?: any, seconds?: number, ease?: string): Tween",
            "Starts a tween, with a first step if one is given: `self:tween(\"Transform2D.position.y\", 40, 0.5, "
                + "\"out_back\")`.");
    }

    /// <summary>Defines the functions in the table on top of the stack.</summary>
    public static void DefineSupport(ScriptHost host)
    {
        var tweens = new RunningTweens(host);
        Define("tween_new", "tween", call => call.Return(tweens.Start(call.Node(1))));
        Define("tween_is_running", "is_running", call => call.Return(tweens.Find(call) is { IsRunning: true }));
        Step(
            "to",
            (call, tween) =>
                tween.To(
                    call.Name(2), new DataReader(host, call.Lua).Read(3), call.Float(4), call.Choice(5, Ease.Linear)));
        Step("wait", (call, tween) => tween.Wait(call.Float(2)));
        Step("call", (call, tween) => tween.Call(tweens.Callback(call, tween)));
        Step("parallel", (_, tween) => tween.Parallel());
        Step("loop", (call, tween) => tween.Loop(call.Int(2, 0)));
        Define("tween_stop", "stop", call =>
        {
            tweens.Find(call)?.Stop();
            return 0;
        });

        void Define(string key, string name, ApiFunction function) =>
            host.Sandbox.Define(key, lua => function(new ScriptCall(host, lua, name)));

        void Step(string name, Action<ScriptCall, Tween> add) => Define($"tween_{name}", name, call =>
        {
            add(call, tweens.AddStep(call));
            return 0;
        });
    }

    /// <summary>
    /// The tweens that one sandbox has started. Those that have ended are dropped whenever the count has doubled.
    /// </summary>
    private sealed class RunningTweens(ScriptHost host)
    {
        private readonly Dictionary<long, Entry> _entries = [];
        private long _lastNumber;
        private int _steps;
        private int _stepsAtNextSweep = 64;

        public long Start(Node node)
        {
            var owner = host.Runner.OwnerFor(node, "start a tween");
            Count();
            _entries[++_lastNumber] = new Entry(node.Tween(), owner);
            return _lastNumber;
        }

        public Tween? Find(ScriptCall call) => _entries.GetValueOrDefault(call.Lua.ToInteger(1))?.Tween;

        public Tween AddStep(ScriptCall call)
        {
            Count();
            var entry = _entries.GetValueOrDefault(call.Lua.ToInteger(1)) is { Tween.IsRunning: true } running
                ? running
                : throw new ScriptException("the tween has ended; start another with node:tween()");
            entry.Steps++;
            return entry.Tween;
        }

        public Action Callback(ScriptCall call, Tween tween)
        {
            call.Lua.PushCopy(call.Lua.TypeOf(2) == LuaType.Function ? 2 : throw call.Expected(2, "function"));
            var entry = _entries[call.Lua.ToInteger(1)];
            int function = call.Lua.Keep();
            entry.Functions.Add(function);
            return () =>
            {
                if (entry.Owner.IsActive)
                {
                    var thread = host.Sandbox.Borrow();
                    thread.Stack.PushReference(function);
                    host.Nodes.Push(thread.Stack, tween.Node);
                    host.Runner.Run(entry.Owner, tween.Node, thread, 1, "a tween's call");
                }
            };
        }

        private void Count()
        {
            host.Sandbox.Spend(StepCost);
            if (++_steps >= _stepsAtNextSweep)
            {
                Sweep();
            }

            if (_steps > MostSteps)
            {
                var culprit = host.Runner.Current?.Program;
                _entries.Values.Where(entry => entry.Owner.Program == culprit).ToList()
                    .ForEach(entry => entry.Tween.Stop());
                Sweep();
                throw host.Sandbox.Halt($"has more than {MostSteps} tweens and steps running");
            }
        }

        private void Sweep()
        {
            foreach (var (number, entry) in _entries.Where(pair => !pair.Value.Tween.IsRunning).ToList())
            {
                entry.Functions.ForEach(host.Sandbox.Main.Release);
                _entries.Remove(number);
            }

            host.Sandbox.Meter.Charge(_entries.Count * 4L);
            _steps = _entries.Values.Sum(entry => entry.Steps);
            _stepsAtNextSweep = Math.Clamp(2 * _steps, 64, MostSteps + 1);
        }
    }

    private sealed record Entry(Tween Tween, ScriptInstance Owner)
    {
        public int Steps { get; set; } = 1;

        public List<int> Functions { get; } = [];
    }
}
