namespace RetroEngine.Editor;

/// <summary>The ways in which a scene can be shown.</summary>
internal enum SceneMode
{
    Flat,
    Spatial,
    Text,
}
