namespace RetroEngine.Editor;

/// <summary>The titles of the docked panels, by which the layout knows them.</summary>
internal static class PanelNames
{
    public const string Scene = "Scene";
    public const string Files = "Files";
    public const string Inspector = "Inspector";
    public const string Node = "Node";
    public const string Output = "Output";
    public const string Problems = "Problems";
    public const string Animation = "Animation";
    public const string Tiles = "Tiles";
}
