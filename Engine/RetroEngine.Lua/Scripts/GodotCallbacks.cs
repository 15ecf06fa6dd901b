namespace RetroEngine.Lua;

/// <summary>Points out a callback that is named as in Godot, since the script would silently do nothing.</summary>
internal static class GodotCallbacks
{
    private static readonly (string Theirs, string Ours)[] Names =
        [("_ready", "ready"), ("_process", "update"), ("_physics_process", "update"), ("_exit_tree", "exit")];

    public static List<Fault> FindIn(string file, Predicate<string> defines) =>
    [
        .. Names.Where(name => defines(name.Theirs) && !defines(name.Ours)).Select(name => new Fault(
            new SourceLocation(file),
            $"the engine never calls '{name.Theirs}'; name the function '{name.Ours}'",
            FaultSeverity.Warning)),
    ];
}
