namespace RetroEngine.Editor;

/// <summary>What is being dragged: nodes of the open scene, or files.</summary>
internal sealed record DragLoad(bool IsFiles, IReadOnlyList<string> Paths);
