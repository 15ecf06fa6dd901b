namespace RetroEngine.Lua;

/// <summary>A field that a script declares in its <c>fields</c> table.</summary>
/// <param name="Name">Its key, on self and in the Script component's fields.</param>
/// <param name="Kind">What its default is; <see cref="FieldKind.Data"/> for a table.</param>
/// <param name="Default">The value that it has unless the scene sets another.</param>
internal sealed record ScriptField(string Name, FieldKind Kind, DataValue Default);
