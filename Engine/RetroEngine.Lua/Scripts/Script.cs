namespace RetroEngine.Lua;

/// <summary>
/// Runs a Lua file on the node. The file may define ready(self), update(self, dt), exit(self) and signal handlers.
/// </summary>
[Component]
public struct Script()
{
    /// <summary>The Lua file.</summary>
    public Asset<ScriptFile>? File;

    /// <summary>Values for the fields that the script declares, which it finds on self.</summary>
    public DataTable? Fields;

    internal ScriptLink Link;
}
