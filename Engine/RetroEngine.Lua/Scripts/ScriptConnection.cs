namespace RetroEngine.Lua;

/// <summary>A signal that a script has connected to a function.</summary>
internal sealed class ScriptConnection(ScriptInstance instance, Node source, string signal, Node target, int function)
{
    private const int DeliveryCost = 40;

    private readonly int _restarts = instance.Restarts;

    public Node Source { get; } = source;

    public string Signal { get; } = signal;

    public Node Target { get; } = target;

    /// <summary>The handler as the script gave it.</summary>
    public int Function { get; } = function;

    /// <summary>The name of the target's function, if the handler was given by name.</summary>
    public string? Method { get; init; }

    /// <summary>Whether the handler takes the target as its first argument.</summary>
    public bool PassesTarget { get; init; }

    public bool IsDropped { get; set; }

    public bool IsWanted => !IsDropped && instance.IsActive && instance.Restarts == _restarts;

    public void Deliver(Signal signal)
    {
        if (!IsWanted)
        {
            return;
        }

        var host = instance.Host;
        host.Sandbox.Meter.Charge(DeliveryCost);
        if (Method is not null)
        {
            CallByName(Method, signal);
            return;
        }

        var thread = host.Sandbox.Borrow();
        thread.Stack.PushReference(Function);
        if (PassesTarget)
        {
            host.Nodes.Push(thread.Stack, Target);
        }

        VariantMarshal.PushAll(host, thread.Stack, signal.Arguments);
        host.Runner.Run(instance, Target, thread, thread.Stack.Top - 1, "a signal's handler");
    }

    // The name may be that of one of the engine's methods, whose refusal must not end the game.
    private void CallByName(string method, Signal signal)
    {
        string? cause;
        try
        {
            cause = Target.Call(method, signal.Arguments) ? null : $"{Target} has no such function";
        }
        catch (Exception refusal) when (refusal is ContentException or InvalidOperationException or ArgumentException)
        {
            cause = refusal.Message;
        }

        if (cause is not null)
        {
            instance.HasFailed = true;
            instance.Program.Report($"'{Signal}' cannot call '{method}': {cause}");
        }
    }
}
