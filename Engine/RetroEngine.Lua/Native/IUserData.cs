namespace RetroEngine.Lua;

/// <summary>A struct that scripts hold as userdata.</summary>
internal interface IUserData
{
    /// <summary>Stands first in every such block, so that one kind is never read as another.</summary>
    static abstract long Tag { get; }
}
