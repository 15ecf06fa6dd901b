namespace RetroEngine.Lua;

/// <summary>The types of Lua values, numbered as in lua.h.</summary>
internal enum LuaType
{
    None = -1,
    Nil,
    Boolean,
    LightUserData,
    Number,
    String,
    Table,
    Function,
    UserData,
    Thread,
}
