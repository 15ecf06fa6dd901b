namespace RetroEngine.Lua;

/// <summary>The tag of each kind of userdata, listed together so that no two are alike.</summary>
internal static class UserDataTags
{
    public const long Vector = 1;
    public const long Component = 2;
    public const long Voice = 3;
}
