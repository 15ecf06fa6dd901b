namespace RetroEngine.Editor;

/// <summary>A value for a node, at a path of keys that starts with a component's name. Null reverts it.</summary>
internal sealed record FieldChange(string Path, string[] Keys, DataValue? Value);
