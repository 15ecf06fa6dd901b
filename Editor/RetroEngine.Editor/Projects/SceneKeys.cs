namespace RetroEngine.Editor;

/// <summary>The keys of a scene file that are not components.</summary>
internal static class SceneKeys
{
    public const string Node = "node";
    public const string Path = "path";
    public const string Instance = "instance";
    public const string Remove = "remove";
    public const string Add = "add";
}
