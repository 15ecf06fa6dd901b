namespace RetroEngine.Editor;

/// <summary>What dragging in a viewport does.</summary>
internal enum GizmoTool
{
    Select,
    Move,
    Rotate,
    Scale,
}
