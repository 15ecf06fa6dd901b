namespace RetroEngine.Lua;

/// <summary>A coroutine that runs for a script.</summary>
/// <param name="Instance">The script that pays for it, and that stops if it fails.</param>
/// <param name="Owner">The node whose pause and end it shares.</param>
/// <param name="Thread">The coroutine.</param>
/// <param name="Name">What a traceback calls its outermost function.</param>
/// <param name="Kind">Who made it.</param>
internal readonly record struct ScriptJob(
    ScriptInstance Instance, Node Owner, LuaStack Thread, string Name, ScriptJobKind Kind = ScriptJobKind.Call);

/// <summary>Who made a job's coroutine.</summary>
internal enum ScriptJobKind
{
    /// <summary>The engine, for any function but update.</summary>
    Call,

    /// <summary>The engine, for update.</summary>
    Update,

    /// <summary>A script, which will itself resume it after a plain yield.</summary>
    Coroutine,
}
