namespace RetroEngine.Lua;

/// <summary>
/// The tweens that one sandbox has started, by number. Those that have ended are dropped when the count has doubled.
/// </summary>
internal sealed class RunningTweens(ScriptHost host)
{
    private const int StepCost = 400;
    private const long SweepCostPerTween = 4;
    private const int MinStepsToSweep = 64;
    private const int MaxSteps = 20_000;

    private readonly Dictionary<long, Entry> _entries = [];
    private long _lastNumber;
    private int _steps;
    private int _stepsAtNextSweep = MinStepsToSweep;

    public long Start(Node node)
    {
        var owner = host.Runner.OwnerFor(node, "start a tween");
        CountStep();
        _lastNumber++;
        _entries.Add(_lastNumber, new Entry(node.Tween(), owner));
        return _lastNumber;
    }

    public Tween? Find(long number) => _entries.GetValueOrDefault(number)?.Tween;

    /// <summary>Pays for one more step of a tween, and gives the tween.</summary>
    public Tween AddStep(long number)
    {
        CountStep();
        if (!_entries.TryGetValue(number, out var entry) || !entry.Tween.IsRunning)
        {
            throw new ScriptException("the tween has ended; start another with node:tween()");
        }

        entry.Steps++;
        return entry.Tween;
    }

    /// <summary>Takes over a kept function, and gives what calls it for a tween.</summary>
    public Action Callback(long number, int function)
    {
        var entry = _entries[number];
        entry.Functions.Add(function);
        return () =>
        {
            if (entry.Owner.IsActive)
            {
                var thread = host.Sandbox.Borrow();
                thread.Stack.PushReference(function);
                host.Nodes.Push(thread.Stack, entry.Tween.Node);
                host.Runner.Run(entry.Owner, entry.Tween.Node, thread, 1, "a tween's call");
            }
        };
    }

    private void CountStep()
    {
        host.Sandbox.Spend(StepCost);
        _steps++;
        if (_steps >= _stepsAtNextSweep)
        {
            Sweep();
        }

        if (_steps > MaxSteps)
        {
            var culprit = host.Runner.Current?.Program;
            foreach (var entry in _entries.Values.Where(entry => entry.Owner.Program == culprit))
            {
                entry.Tween.Stop();
            }

            Sweep();
            throw host.Sandbox.Halt($"has more than {MaxSteps} tweens and steps running");
        }
    }

    private void Sweep()
    {
        foreach (var (number, entry) in _entries.Where(pair => !pair.Value.Tween.IsRunning).ToList())
        {
            entry.Functions.ForEach(host.Sandbox.Main.Release);
            _entries.Remove(number);
        }

        host.Sandbox.Meter.Charge(_entries.Count * SweepCostPerTween);
        _steps = _entries.Values.Sum(entry => entry.Steps);
        _stepsAtNextSweep = Math.Clamp(2 * _steps, MinStepsToSweep, MaxSteps + 1);
    }

    private sealed record Entry(Tween Tween, ScriptInstance Owner)
    {
        public int Steps { get; set; } = 1;

        public List<int> Functions { get; } = [];
    }
}
