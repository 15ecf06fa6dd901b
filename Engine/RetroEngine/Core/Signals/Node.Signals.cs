namespace RetroEngine;

/// <content>Signals.</content>
public readonly partial record struct Node
{
    /// <summary>Calls a handler whenever this node emits a signal, until either node is freed.</summary>
    /// <param name="signal">The signal's name.</param>
    /// <param name="handler">What to call.</param>
    /// <param name="target">The node on whose behalf the handler runs; this one if none is given.</param>
    public void Connect(string signal, SignalHandler handler, Node? target = null) =>
        Tree.Signals.Connect(this, signal, target ?? this, handler);

    /// <summary>Drops the connections of a signal to a handler.</summary>
    public void Disconnect(string signal, SignalHandler handler) => Tree.Signals.Disconnect(Entity, signal, handler);

    /// <summary>
    /// Calls everything connected to a signal: now, or inside a query when the current system has finished.
    /// </summary>
    public void Emit(string signal, params ReadOnlySpan<Variant> arguments) =>
        Tree.Signals.Emit(this, signal, arguments);

    /// <summary>
    /// Calls a function of the node's script, or else a method added to the tree, and tells whether there is one.
    /// </summary>
    public bool Call(string method, params ReadOnlySpan<Variant> arguments) =>
        Tree.Signals.Call(method, new Signal(method, this, this, arguments));
}
