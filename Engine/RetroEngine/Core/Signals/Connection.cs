namespace RetroEngine;

/// <summary>When a signal is emitted, a method is called on a node.</summary>
public struct Connection()
{
    /// <summary>The signal's name, such as timeout.</summary>
    public string Signal = "";

    /// <summary>The node to call.</summary>
    public NodePath To = ".";

    /// <summary>A function of that node's script, or a method that the engine or the game has added.</summary>
    public string Method = "";

    /// <summary>A value to pass in place of the signal's own arguments.</summary>
    public DataValue? Argument;
}
