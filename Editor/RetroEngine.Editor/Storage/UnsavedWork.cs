namespace RetroEngine.Editor;

/// <summary>The text that a file has in an editor, and not on the disk.</summary>
/// <param name="Path">The file's path from the project's root.</param>
/// <param name="Text">All of its text.</param>
/// <param name="Time">When an editor that was killed last copied it aside, in UTC.</param>
internal sealed record UnsavedWork(string Path, string Text, DateTime Time = default);
