namespace RetroEngine.Lua;

/// <summary>
/// What a component was when its script was last looked at, kept in it so that a search touches nothing else.
/// </summary>
internal readonly record struct ScriptLink(long Serial, Entity Entity, Asset<ScriptFile>? File, DataTable? Fields)
{
    public bool Describes(Entity entity, in Script script) =>
        Entity == entity && File == script.File && Fields == script.Fields;
}
