namespace RetroEngine.Editor;

/// <summary>A part of the <see cref="Gizmo2D"/>. The first two are the indexes of their axes.</summary>
internal enum Handle2D
{
    AlongX,
    AlongY,
    Body,
    Ring,
}
