namespace RetroEngine.Lua;

/// <summary>One call in a traceback.</summary>
internal readonly record struct StackFrame(SourceLocation Location, string? Function);
